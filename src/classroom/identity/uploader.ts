import { folded, type RosterEntry } from '../roster/entry.ts';
import { bestFitting, FIT, fitOf, nameKey, wordsIn, type Fit } from './names.ts';

/** Who an LMS says uploaded a file. */
export interface Uploader {
  /** A name, a login, or Canvas's family and given name run together. */
  label: string;
  kind: 'name' | 'login' | 'joined';
  canvasId?: string;
}

const MOODLE = /^(.+)_\d+_assignsubmission_/;
const BRIGHTSPACE = /^\d+-\d+ - (.+?) ?- [^-]*\d{4}/;
/** Moodle's word for everyone in anonymous marking, where it is more than one word. */
const ANONYMOUS = /^(teilnehmer|participant|người tham gia|参加者|参与者|參與者|참여자)/i;
const BLACKBOARD = /^(.+_.+)_attempt_\d{4}(-\d\d){5}/;
const CANVAS = /^([\p{Ll}\p{Lo}\p{M}-]+)_(?:LATE_|late_)?(\d+)_\d+_./u;

const loginsOf = ({ login, id, email }: RosterEntry): string[] =>
  [login, id, email, email.split('@')[0]].filter(Boolean).map(folded);

/** Blackboard joins the title and the login with `_`, which either may hold. */
function loginAtEndOf(text: string, roster: RosterEntry[]): string {
  const known = roster.flatMap(loginsOf).filter((login) => folded(text).endsWith(`_${login}`));
  return known.sort((a, b) => b.length - a.length)[0] ?? text.slice(text.lastIndexOf('_') + 1);
}

function namedIn(part: string, roster: RosterEntry[]): Uploader | undefined {
  const name = (MOODLE.exec(part) ?? BRIGHTSPACE.exec(part))?.[1];
  // In anonymous marking the name is one word, "Participant" in the site's language.
  if (name)
    return wordsIn(name).length > 1 && !ANONYMOUS.test(name) ? { kind: 'name', label: name } : undefined;
  const login = BLACKBOARD.exec(part)?.[1];
  if (login) return { kind: 'login', label: loginAtEndOf(login, roster) };
  const [, joined, canvasId] = CANVAS.exec(part) ?? [];
  return joined ? { kind: 'joined', label: joined, canvasId } : undefined;
}

/** From a file's path. A folder with exactly the name of a student counts too. */
export function uploaderOf(file: string, roster: RosterEntry[]): Uploader | undefined {
  const parts = file.normalize('NFC').split(/[/\\]/);
  // The outermost wins, since a student chooses the names within.
  const named = parts.map((part) => namedIn(part, roster)).find(Boolean);
  const label = parts
    .slice(0, -1)
    .find((part) => !named && nameKey(part) && roster.some(({ name }) => nameKey(name) === nameKey(part)));
  return label ? { kind: 'name', label } : named;
}

export function uploaderFit({ kind, label }: Uploader, name: string): Fit {
  if (kind !== 'joined') return kind === 'name' ? fitOf(label, name) : FIT.unknown;
  const joined = wordsIn(label).join('');
  const words = wordsIn(name).filter((word) => word.length > 1);
  if (words.length === 0) return FIT.unknown;
  const cuts = words
    .sort((a, b) => b.length - a.length)
    .map((word) => (word.length > 2 ? word : `^${word}|${word}$`));
  const [family, ...rest] = joined.split(new RegExp(`(${cuts.join('|')})`)).filter(Boolean);
  return fitOf(`${family}, ${rest.join(' ')}`, name);
}

/** For an uploader who is not this student's by login or Canvas id: whether the roster could have told. */
export const isOtherAccount = ({ kind }: Uploader, { login, canvasId }: RosterEntry): boolean =>
  (kind === 'login' && login !== '') || (kind === 'joined' && canvasId !== '');

/** The students who may be the uploader. */
export function uploadersIn(roster: RosterEntry[], uploader: Uploader): RosterEntry[] {
  if (uploader.kind === 'login')
    return roster.filter((each) => loginsOf(each).includes(folded(uploader.label)));
  const byNumber = roster.filter(({ canvasId }) => canvasId === uploader.canvasId);
  const possible = roster.filter((each) => !isOtherAccount(uploader, each));
  return byNumber.length > 0 ? byNumber : bestFitting(possible, ({ name }) => uploaderFit(uploader, name));
}

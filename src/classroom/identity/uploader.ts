import { folded, type RosterEntry } from '../roster/entry.ts';
import { bestFitting, FIT, fitOf, isSameOrder, nameKey, wordsIn, type Fit } from './names.ts';

/** Who an LMS says uploaded a file. */
export interface Uploader {
  /** A name, a login, or Canvas's family and given name run together. */
  label: string;
  kind: 'name' | 'login' | 'joined';
  /** Tells uploaders apart within one download. For `joined` it is Canvas's id. */
  account: string;
}

const MOODLE = /^(?<name>.+)_(?<account>\d+)_assignsubmission_/;
const BRIGHTSPACE = /^(?<account>\d+)-\d+ - (?<name>.+?) ?- [^-]*\d{4}/;
/** Moodle's word for everyone in anonymous marking, where it is more than one word. */
const ANONYMOUS = /^(teilnehmer|participant|người tham gia|参加者|参与者|參與者|참여자)/i;
const BLACKBOARD = /^(.+_.+)_attempt_\d{4}(-\d\d){5}/;
/** Not with a year or a short number, as in `submissions_2027_01_05.zip`. */
const CANVAS = /^([\p{Ll}\p{Lo}\p{M}-]{2,})_(?:LATE_|late_)?(\d+)_(?!20\d\d_)\d{3,}_./u;

const loginsOf = ({ login, id, email }: RosterEntry): string[] =>
  [login, id, email, email.split('@')[0]].filter(Boolean).map(folded);

/** Blackboard joins the title and the login with `_`, which either may hold. */
function loginAtEndOf(text: string, roster: RosterEntry[]): string {
  const known = roster.flatMap(loginsOf).filter((login) => folded(text).endsWith(`_${login}`));
  return known.sort((a, b) => b.length - a.length)[0] ?? text.slice(text.lastIndexOf('_') + 1);
}

function namedIn(part: string, roster: RosterEntry[]): Uploader | undefined {
  const { name, account } = (MOODLE.exec(part) ?? BRIGHTSPACE.exec(part))?.groups ?? {};
  // In anonymous marking the name is one word, "Participant" in the site's language.
  if (name)
    return wordsIn(name).length > 1 && !ANONYMOUS.test(name)
      ? { kind: 'name', label: name, account }
      : undefined;
  const titled = BLACKBOARD.exec(part)?.[1];
  const login = titled && loginAtEndOf(titled, roster);
  return login ? { kind: 'login', label: login, account: login } : undefined;
}

/** From a file's path. A folder with exactly the name of a student counts too. */
export function uploaderOf(file: string, roster: RosterEntry[]): Uploader | undefined {
  const parts = file.normalize('NFC').split(/[/\\]/);
  // The outermost wins, since a student chooses the names within.
  const named = parts.map((part) => namedIn(part, roster)).find(Boolean);
  if (named) return named;
  const files = parts.filter((part, index) => index === parts.length - 1 || /\.zip$/i.test(part));
  const [, joined, account] = files.map((part) => CANVAS.exec(part)).find(Boolean) ?? [];
  if (joined) return { kind: 'joined', label: joined, account };
  const label = parts
    .slice(0, -1)
    .find((part) => nameKey(part) && roster.some(({ name }) => nameKey(name) === nameKey(part)));
  return label ? { kind: 'name', label, account: label } : undefined;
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
  const { kind, label, account } = uploader;
  const exact = roster.filter(({ name, canvasId }) =>
    kind === 'joined' ? canvasId === account : nameKey(name) === nameKey(label),
  );
  // Li Yang and Yang Li may be in one class.
  const inOrder = exact.filter(({ name }) => isSameOrder(name, label));
  if (exact.length > 0) return inOrder.length > 0 ? inOrder : exact;
  return bestFitting(
    roster.filter((each) => !isOtherAccount(uploader, each)),
    ({ name }) => uploaderFit(uploader, name),
  );
}

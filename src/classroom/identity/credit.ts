import { keyOf, recordsOf, type Change, type Graded, type RecordOf, type Results } from '../results.ts';
import { KEYS, labelOf, type RosterEntry } from '../roster/entry.ts';
import { clashIn, clashWithCopies } from './clashes.ts';
import { idIndex, idKey } from './ids.ts';
import { FIT, fitOf, nameKey } from './names.ts';
import { uploaderOf } from './uploader.ts';
import { finderFor, type Claim, type Finding } from './whose.ts';

/** One hand-in, however many times its file was dropped. */
export interface Submission {
  /** The copies of the file. The first was checked most fully. */
  records: Graded[];
  claim: Claim;
  settlement?: RecordOf<'settlement'>;
  note?: string;
}

export interface Conflict extends Submission {
  conflict: string;
  candidates: RosterEntry[];
}

export interface Credit {
  /** Each student's hand-ins, latest first. Students on the roster are its own entries. */
  byStudent: Map<RosterEntry, Submission[]>;
  conflicts: Conflict[];
  /** Those that the instructor gave to nobody. */
  setAside: Submission[];
}

export const contentOf = ({ records: [{ handIn }] }: Pick<Submission, 'records'>): string =>
  JSON.stringify([handIn.student, handIn.at, handIn.work, handIn.read]);

function submissionsIn(results: Results, roster: RosterEntry[]): Submission[] {
  const settlements = new Map(recordsOf(results, 'settlement').map((each) => [each.of, each]));
  const checked = ({ marks }: Graded): number =>
    Object.values(marks).filter((mark) => !mark.isUnchecked).length;
  const files = recordsOf(results, 'graded')
    .sort((a, b) => b.handIn.at - a.handIn.at || checked(b) - checked(a) || a.file.localeCompare(b.file))
    .map((record) => ({ record, uploader: uploaderOf(record.file, roster) }));
  const copies = Map.groupBy(
    files,
    ({ record, uploader }) => contentOf({ records: [record] }) + JSON.stringify(uploader),
  );
  return [...copies.values()].map((same) => {
    const records = same.map(({ record }) => record);
    return {
      records,
      claim: { ...records[0].handIn.student, uploader: same[0].uploader },
      settlement: records.map((record) => settlements.get(keyOf(record))).find(Boolean),
    };
  });
}

/** The roster may have been loaded again since the instructor chose the student. */
function inRoster(student: RosterEntry, roster: RosterEntry[]): RosterEntry | undefined {
  const alike = roster.filter(({ name }) => fitOf(name, student.name) >= FIT.variant || !name);
  const shares = (entry: RosterEntry): boolean =>
    KEYS.some((key) => entry[key] && idKey(entry[key]) === idKey(student[key]));
  const differs = (entry: RosterEntry): boolean => KEYS.some((key) => entry[key] && student[key]);
  const namesakes = alike.filter((entry) => nameKey(entry.name) === nameKey(student.name) && !differs(entry));
  return alike.find(shares) ?? (namesakes.length === 1 ? namesakes[0] : undefined);
}

const typedId = ({ id, email }: RosterEntry): string => idKey(id || email);

function asSettled(student: RosterEntry, roster: RosterEntry[]): Finding {
  const entry = inRoster(student, roster);
  const holders = entry ? [] : idIndex(roster)(student.id || student.email);
  if (holders.length === 0) return { student: entry ?? student };
  const namesakes = roster.filter(({ name }) => fitOf(name, student.name) >= FIT.variant);
  return {
    conflict: `You credited ${labelOf(student)}, but this roster gives that id to ${labelOf(holders[0])}.`,
    candidates: [...new Set([...namesakes, ...holders])],
  };
}

type Found = Submission & { student: RosterEntry };

/** Whether two hand-ins from outside the roster are one student's. The instructor's word is taken to the letter. */
function isSameStranger(a: Found, b: Found): boolean {
  const fit = fitOf(a.student.name, b.student.name);
  const [first, second] = [typedId(a.student), typedId(b.student)];
  if (!first || !second) return fit === FIT.same;
  const isOneUploader = a.claim.uploader && a.claim.uploader.account === b.claim.uploader?.account;
  return (
    first === second &&
    (a.settlement || b.settlement ? fit >= FIT.respelled : fit >= FIT.variant || !!isOneUploader)
  );
}

export function creditOf(results: Results, roster: RosterEntry[]): Credit {
  const [find, onRoster, submissions] = [finderFor(roster), new Set(roster), submissionsIn(results, roster)];
  const credit: Credit = { byStudent: new Map(), conflicts: [], setAside: [] };
  const decided = ({ settlement }: Submission): RosterEntry | null | undefined =>
    settlement?.student && (inRoster(settlement.student, roster) ?? settlement.student);
  const copies = Map.groupBy(submissions, contentOf);
  const found: Found[] = [];
  for (const submission of submissions) {
    const settled = submission.settlement?.student;
    if (settled === null) {
      credit.setAside.push(submission);
      continue;
    }
    const own = settled ? asSettled(settled, roster) : find(submission.claim);
    const finding =
      ('student' in own &&
        clashWithCopies(copies.get(contentOf(submission)) ?? [], submission, own.student, decided)) ||
      own;
    if ('conflict' in finding) credit.conflicts.push({ ...submission, ...finding });
    else found.push({ ...submission, ...finding });
  }

  const groupOf = ({ student }: Found): RosterEntry | string =>
    onRoster.has(student) ? student : typedId(student);
  const unsettled = Map.groupBy(
    found.filter(({ settlement }) => !settlement),
    groupOf,
  );
  const strangers: Found[] = [];
  for (const each of found) {
    const entry = onRoster.has(each.student) ? each.student : undefined;
    const clash = !each.settlement && clashIn(unsettled.get(groupOf(each)) ?? [], each, entry, roster);
    if (clash) {
      credit.conflicts.push({ ...each, ...clash });
      continue;
    }
    const known = entry ?? strangers.find((other) => isSameStranger(each, other))?.student;
    if (!known) strangers.push(each);
    const owner = known ?? each.student;
    credit.byStudent.set(owner, [...(credit.byStudent.get(owner) ?? []), each]);
  }
  credit.conflicts.sort((a, b) => a.claim.name.localeCompare(b.claim.name));
  return credit;
}

/** Whether a hand-in that is not settled may be this student's. */
export const isUndecided = ({ conflicts }: Pick<Credit, 'conflicts'>, student: RosterEntry): boolean =>
  conflicts.some(({ candidates }) => candidates.includes(student));

/** Gives a hand-in to a student, or with null to nobody. Undefined takes the decision back. */
export function settling(
  { records }: Pick<Submission, 'records'>,
  student: RosterEntry | null | undefined,
): Change {
  const settlements = records.map((record) => ({
    kind: 'settlement' as const,
    of: keyOf(record),
    student: student ?? null,
  }));
  return student === undefined ? { remove: settlements } : { add: settlements };
}

import { keyOf, recordsOf, type Change, type Graded, type RecordOf, type Results } from '../results.ts';
import { labelOf, type RosterEntry } from '../roster/entry.ts';
import { idIndex, idKey } from './ids.ts';
import { FIT, fitOf, nameKey } from './names.ts';
import { uploaderOf } from './uploader.ts';
import { asTyped, finderFor, type Claim, type Finding } from './whose.ts';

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
  const keys = ['id', 'email', 'login', 'canvasId'] as const;
  const shares = (entry: RosterEntry): boolean =>
    keys.some((key) => entry[key] && idKey(entry[key]) === idKey(student[key]));
  const differs = (entry: RosterEntry): boolean => keys.some((key) => entry[key] && student[key]);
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

/** Hand-ins that reach one student, or one unknown id, under names that cannot be one person's. */
function clashIn(
  group: Submission[],
  submission: Submission,
  entry?: RosterEntry,
): Pick<Conflict, 'conflict' | 'candidates'> | undefined {
  const { claim } = submission;
  if (entry && fitOf(claim.name, entry.name) >= FIT.variant) return undefined;
  const others = group.filter((other) => {
    const fit = fitOf(claim.name, other.claim.name);
    const isSameUploader = claim.uploader && claim.uploader.label === other.claim.uploader?.label;
    return fit < FIT.variant && fit !== FIT.unknown && !isSameUploader;
  });
  if (others.length === 0) return undefined;
  return {
    conflict: `${others[0].claim.name} gave the same id.`,
    candidates: entry ? [entry, asTyped({ ...claim, id: '' })] : [claim, others[0].claim].map(asTyped),
  };
}

export function creditOf(results: Results, roster: RosterEntry[]): Credit {
  const find = finderFor(roster);
  const onRoster = new Set(roster);
  const credit: Credit = { byStudent: new Map(), conflicts: [], setAside: [] };
  const found = submissionsIn(results, roster).flatMap((submission) => {
    const settled = submission.settlement?.student;
    if (settled === null) return (credit.setAside.push(submission), []);
    const finding = settled ? asSettled(settled, roster) : find(submission.claim);
    if ('conflict' in finding) return (credit.conflicts.push({ ...submission, ...finding }), []);
    return { ...submission, ...finding };
  });
  const groupOf = ({ student }: { student: RosterEntry }): RosterEntry | string =>
    onRoster.has(student) ? student : typedId(student);
  const unsettled = Map.groupBy(
    found.filter(({ settlement }) => !settlement),
    groupOf,
  );

  const strangers: RosterEntry[] = [];
  const knownAs = (student: RosterEntry): RosterEntry => {
    if (onRoster.has(student)) return student;
    const same = strangers.find((each) => {
      if (!typedId(each) || !typedId(student)) return nameKey(each.name) === nameKey(student.name);
      const fit = typedId(each) === typedId(student) ? fitOf(each.name, student.name) : FIT.none;
      return fit >= FIT.variant || fit === FIT.unknown;
    });
    return same ?? (strangers.push(student), student);
  };
  for (const { student, ...submission } of found) {
    const group = submission.settlement ? [] : (unsettled.get(groupOf({ student })) ?? []);
    const clash = clashIn(group, submission, onRoster.has(student) ? student : undefined);
    if (clash) credit.conflicts.push({ ...submission, ...clash });
    else {
      const owner = knownAs(student);
      credit.byStudent.set(owner, [...(credit.byStudent.get(owner) ?? []), submission]);
    }
  }
  credit.conflicts.sort((a, b) => labelOf(a.candidates[0]).localeCompare(labelOf(b.candidates[0])));
  return credit;
}

/** Gives a hand-in to a student, or with null to nobody. Undefined takes the decision back. */
export function settling({ records }: Submission, student: RosterEntry | null | undefined): Change {
  const settlements = records.map((record) => ({
    kind: 'settlement' as const,
    of: keyOf(record),
    student: student ?? null,
  }));
  return student === undefined ? { remove: settlements } : { add: settlements };
}

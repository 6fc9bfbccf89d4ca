import { pointsOf, type Items } from './assignment.ts';
import type { Assigned } from './catalog.ts';
import { contentOf, creditOf, type Conflict, type Submission } from './identity/credit.ts';
import { overridesFor, overridesIn, type Override } from './overrides.ts';
import { answerIn, recordsOf, type Graded, type Results } from './results.ts';
import { labelOf, type RosterEntry } from './roster/entry.ts';
import { withNotes } from './row-notes.ts';
import { isSameVersion, versionsOf } from './versions.ts';

export interface Cell {
  /** `unasked` is an item that the student's version of the assignment did not have. */
  state: 'passed' | 'failed' | 'untried' | 'unasked' | 'unchecked';
  points: number;
  override?: Override;
  /** An override that was for another answer than the one that counts. */
  lapsed?: Override;
}

export interface Row {
  student: RosterEntry;
  isOnRoster: boolean;
  name: string;
  /** An email, for a student who is known by nothing else. */
  id: string;
  /** Latest first. The same file is one hand-in, wherever it came from. */
  handIns: Submission[];
  /** The latest hand-in, which is the one that counts. */
  counted: Graded;
  overrides: Override[];
  cells: Cell[];
  total: number;
  /** What the instructor should look at before trusting the row. */
  notes: string[];
}

export interface Gradebook {
  items: Assigned[];
  /** Oldest first. The last is the one that is scored. */
  versions: Items[];
  roster: RosterEntry[];
  rows: Row[];
  /** On the roster, with no hand-in credited. */
  absent: RosterEntry[];
  conflicts: Conflict[];
  setAside: Submission[];
  /** Files that could not be read, and so may be anyone's. */
  unusable: number;
  possible: number;
}

export interface GradebookSources {
  items: Assigned[];
  /** The assignment's items, with any that the book no longer has. */
  current: Items;
  sentOut: Items[];
  roster: RosterEntry[];
  results: Results;
}

export const isUnchecked = ({ handIn, marks }: Graded, item: string): boolean =>
  marks[item] ? marks[item].isUnchecked === true : answerIn(handIn, item) !== '';

function stateOf(file: Graded, item: string): Cell['state'] {
  if (isUnchecked(file, item)) return 'unchecked';
  if (file.marks[item]) return file.marks[item].isPassed ? 'passed' : 'failed';
  return file.handIn.assignment.items?.every(({ id }) => id !== item) ? 'unasked' : 'untried';
}

function cellOf(file: Graded, { id, points }: Assigned, overrides: Override[]): Cell {
  const state = stateOf(file, id);
  const [override] = overridesFor(overrides, file, id);
  const lapsed = override ? undefined : overrides.find(({ item }) => item === id);
  return { state, points: override?.points ?? (state === 'passed' ? points : 0), override, lapsed };
}

function withoutCopies(submissions: Submission[]): Submission[] {
  return [...Map.groupBy(submissions, contentOf).values()].map((same) => ({
    ...(same.find(({ settlement }) => settlement) ?? same[0]),
    records: same.flatMap(({ records }) => records),
  }));
}

export function gradebookOf({ items, current, sentOut, roster, results }: GradebookSources): Gradebook {
  const { byStudent, conflicts, setAside } = creditOf(results, roster);
  const overridesOn = overridesIn(results);
  const rows = [...byStudent].map(([student, submissions]): Row => {
    const handIns = withoutCopies(submissions);
    const [counted] = handIns[0].records;
    const overrides = overridesOn(handIns.flatMap(({ records }) => records));
    const cells = items.map((item) => cellOf(counted, item, overrides));
    return {
      student,
      isOnRoster: roster.includes(student),
      name: student.name || (handIns[0].settlement ? labelOf(student) : counted.handIn.student.name),
      id: student.id || student.email || student.login,
      handIns,
      counted,
      overrides,
      cells,
      total: pointsOf(cells),
      notes: [],
    };
  });
  const answered = recordsOf(results, 'graded')
    .sort((a, b) => a.handIn.at - b.handIn.at)
    .flatMap(({ handIn: { assignment } }) => (assignment.items ? [assignment.items] : []));
  return withNotes({
    items,
    versions: versionsOf(current, sentOut, answered),
    roster,
    rows: rows.sort((a, b) => a.name.localeCompare(b.name)),
    absent: roster.filter((entry) => !byStudent.has(entry)),
    conflicts,
    setAside,
    unusable: recordsOf(results, 'problem').length,
    possible: pointsOf(items),
  });
}

export const hasOlderVersion = ({ counted: { handIn } }: Row, { versions }: Gradebook): boolean =>
  handIn.assignment.items !== undefined && !isSameVersion(handIn.assignment.items, versions.at(-1) ?? []);

/** Items that someone failed or skipped, hardest first: fewest passes, then most tries. */
export function hardest<T extends { id: string }>(
  items: T[],
  { rows }: Gradebook,
): { item: T; passed: number; tried: number }[] {
  return items
    .map((item) => {
      const marks = rows.flatMap(({ counted }) => counted.marks[item.id] ?? []);
      return { item, passed: marks.filter(({ isPassed }) => isPassed).length, tried: marks.length };
    })
    .filter(({ passed }) => passed < rows.length)
    .sort((a, b) => a.passed - b.passed || b.tried - a.tried);
}

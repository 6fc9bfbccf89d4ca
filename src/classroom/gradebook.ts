import { sum } from './assignment.ts';
import { recordsOf, type Graded, type Results, type RosterEntry } from './results.ts';

export interface Row {
  /** Overrides are saved under it. */
  key: string;
  name: string;
  id: string;
  onRoster?: RosterEntry;
  /** The latest hand-in, which is the one that counts. */
  counted: Graded;
  earlier: Graded[];
  cells: { points: number; isOverridden: boolean }[];
  total: number;
  /** What the instructor should look at before trusting the row. */
  notes: string[];
}

export interface Gradebook {
  rows: Row[];
  /** On the roster, with no hand-in. */
  absent: RosterEntry[];
  possible: number;
}

const folded = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').trim().toLowerCase();
const nameKey = (name: string): string =>
  folded(name)
    .split(/[\s,.]+/)
    .filter(Boolean)
    .sort()
    .join(' ');
const withoutZeros = (id: string): string => folded(id).replace(/^0+(?=\d+$)/, '');

/** Finds a student by id, email or login; then without leading zeros; then by name. A match must be the only one. */
function matcher(
  roster: RosterEntry[],
): (student: { name: string; id: string }) => { entry?: RosterEntry; byName?: boolean } {
  const indexBy = (keysOf: (entry: RosterEntry) => string[]): ((key: string) => RosterEntry | undefined) => {
    const groups = Map.groupBy(
      roster.flatMap((entry) => [...new Set(keysOf(entry))].filter(Boolean).map((key) => ({ key, entry }))),
      ({ key }) => key,
    );
    return (key) => (groups.get(key)?.length === 1 ? groups.get(key)?.[0].entry : undefined);
  };
  const byId = indexBy(({ id, email, login }) => [id, email, login].map(folded));
  const byNumber = indexBy(({ id, canvasId }) => [id, canvasId].map(withoutZeros));
  const byName = indexBy(({ name }) => [nameKey(name)]);
  return ({ name, id }) => {
    const entry = byId(folded(id)) ?? byNumber(withoutZeros(id));
    return entry ? { entry } : { entry: byName(nameKey(name)), byName: true };
  };
}

export function gradebookOf(items: { id: string; points: number }[], results: Results): Gradebook {
  const roster = recordsOf(results, 'roster')[0]?.entries ?? [];
  const match = matcher(roster);
  const overrides = new Map(
    recordsOf(results, 'override').map(({ student, item, points }) => [`${student} ${item}`, points]),
  );
  const handIns = recordsOf(results, 'graded').sort((a, b) => b.handIn.at - a.handIn.at);
  const groups = Map.groupBy(
    handIns,
    ({ handIn: { student } }) => match(student).entry ?? folded(student.id),
  );

  const rows = [...groups.values()].map((group): Row => {
    const [counted, ...earlier] = group;
    const { student } = counted.handIn;
    const { entry, byName } = match(student);
    const keys = group.map(({ handIn }) => folded(handIn.student.id));
    const cells = items.map(({ id, points }) => {
      const override =
        keys.map((key) => overrides.get(`${key} ${id}`)).find((each) => each !== undefined) ?? undefined;
      return {
        points: override ?? (counted.marks[id]?.isPassed ? points : 0),
        isOverridden: override !== undefined,
      };
    });
    const names = [
      ...new Map(group.map(({ handIn }) => [nameKey(handIn.student.name), handIn.student.name])).values(),
    ];
    const copies = Object.values(counted.marks).filter(({ isReference }) => isReference).length;
    const notes = [
      earlier.length > 0 && `handed in ${group.length} times; the latest counts`,
      names.length > 1 && `one id under different names: ${names.join(', ')}`,
      roster.length > 0 && !entry && 'not on the roster',
      entry && byName && `matched by name; gave the id ${student.id}`,
      copies > 0 && `${copies} identical to the reference`,
    ].filter((note) => typeof note === 'string');
    const identity = { key: keys[0], name: entry?.name || student.name, id: entry?.id || student.id };
    return {
      ...identity,
      onRoster: entry,
      counted,
      earlier,
      cells,
      total: sum(cells.map(({ points }) => points)),
      notes,
    };
  });
  rows.sort((a, b) => a.name.localeCompare(b.name));
  return {
    rows,
    absent: roster.filter((entry) => !groups.has(entry)),
    possible: sum(items.map(({ points }) => points)),
  };
}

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

import { plural } from '../text/plural.ts';
import { someOf } from '../text/some-of.ts';
import { pointsOf, type Items } from './assignment.ts';
import type { Gradebook, Row } from './gradebook.ts';
import type { HandIn } from './hand-in.ts';
import { isUndecided } from './identity/credit.ts';
import { nameKey } from './identity/names.ts';
import { sameWork, type Likeness } from './same-work.ts';
import { isSameVersion } from './versions.ts';

/** Which version of the assignment a hand-in answered. */
export function versionNote({ assignment: { items } }: HandIn, versions: Items[]): string {
  if (!items) return 'version not recorded';
  const number = versions.findIndex((each) => isSameVersion(each, items)) + 1;
  const size = `${plural(items.length, 'item')}, ${plural(pointsOf(items), 'point')}`;
  return `answered version ${number} of ${versions.length}${number < versions.length ? ` (${size})` : ''}`;
}

function scoreNotes({ cells, counted }: Row, { items }: Gradebook): (string | false)[] {
  const copies = items.filter(({ id }) => counted.marks[id]?.isReference).length;
  const unchecked = cells.filter(({ state, override }) => state === 'unchecked' && !override).length;
  return [
    unchecked > 0 && `${plural(unchecked, 'answer')} not checked`,
    ...cells.flatMap(({ lapsed, override }, index) => [
      !!lapsed &&
        `a new answer to “${items[index].title}” has its own score; your override of ${lapsed.points} was for another`,
      !!override?.isUnsure && `the override for “${items[index].title}” may be for an earlier answer`,
    ]),
    copies > 0 && `${copies} identical to the reference`,
  ];
}

function likenessNotes(likenesses: Likeness[], rows: Row[]): string[] {
  const groups = Map.groupBy(likenesses, ({ exercises }) =>
    exercises ? 'the same code in several exercises' : 'the same work',
  );
  return [...groups].map(([what, some]) => `${what} as ${someOf(some.map(({ other }) => rows[other].name))}`);
}

const namesIn = ({ handIns }: Row): string[] => [
  ...new Map(handIns.map(({ claim: { name } }) => [nameKey(name), name])).values(),
];

export function withNotes(book: Gradebook): Gradebook {
  const { rows, roster, versions } = book;
  const exercises = book.items.filter(({ kind }) => kind === 'exercise').map(({ id }) => id);
  const likenesses = sameWork(
    rows.map(({ counted }) => counted),
    exercises,
  );
  const namesakes = Map.groupBy(rows, ({ name }) => nameKey(name));
  const notesOf = (row: Row, index: number): string[] =>
    [
      row.handIns.length > 1 && `handed in ${row.handIns.length} times; the latest counts`,
      !row.isOnRoster && namesIn(row).length > 1 && `one id under different names: ${someOf(namesIn(row))}`,
      roster.length > 0 && !row.isOnRoster && 'not on the roster',
      row.handIns[0].settlement ? 'credited by you' : row.handIns[0].note,
      !row.isOnRoster && namesakes.get(nameKey(row.name))?.length !== 1 && 'another row has the same name',
      isUndecided(book, row.student) && 'named in a hand-in that is not settled',
      versions.length > 1 && versionNote(row.counted.handIn, versions),
      ...scoreNotes(row, book),
      ...likenessNotes(likenesses[index], rows),
    ].filter((note) => typeof note === 'string');
  return { ...book, rows: rows.map((row, index) => ({ ...row, notes: notesOf(row, index) })) };
}

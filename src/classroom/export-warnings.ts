import { plural } from '../text/plural.ts';
import { someOf } from '../text/some-of.ts';
import { lmsGrades, maximumOf, MOODLE_KEYS, zeroed, type CsvOptions, type Grade } from './gradebook-csv.ts';
import { hasOlderVersion, type Gradebook } from './gradebook.ts';
import { KEYS, labelOf } from './roster/entry.ts';

type Warnings = (string | false)[];

const namesOf = (some: Pick<Grade, 'student'>[]): string =>
  someOf(some.map(({ student }) => labelOf(student)));

function ofScores(book: Gradebook, options: CsvOptions): Warnings {
  const { rows, conflicts, unusable } = book;
  const unchecked = rows.filter(({ cells }) =>
    cells.some(({ state, override }) => state === 'unchecked' && !override),
  );
  const unsure = rows.filter(({ cells }) => cells.some(({ override }) => override?.isUnsure));
  const older = rows.filter((row) => hasOlderVersion(row, book));
  return [
    conflicts.length > 0 &&
      `Credited to nobody, and so left out: ${plural(conflicts.length, 'hand-in')}. Say whose above.`,
    unchecked.length > 0 && `Answers that are not checked count as 0 for ${namesOf(unchecked)}.`,
    unsure.length > 0 &&
      `An override may be for an earlier answer of ${namesOf(unsure)}. Set it again or undo it.`,
    older.length > 0 &&
      `${namesOf(older)} answered another version of the assignment. Everyone is scored out of this one’s ${plural(book.possible, 'point')}.`,
    unusable > 0 &&
      zeroed(book, options).length > 0 &&
      `${plural(unusable, 'file')} could not be used, so a student who gets 0 may have handed in.`,
  ];
}

function repeated(grades: Grade[]): Grade[] {
  const groups = KEYS.flatMap((key) => [
    ...Map.groupBy(
      grades.filter(({ student }) => student[key]),
      ({ student }) => student[key].toLowerCase(),
    ).values(),
  ]);
  return [...new Set(groups.filter((group) => group.length > 1).flat())];
}

/** The columns that Moodle can map by: who is blank in each, and the titles of those with no blank. */
function moodleColumns(grades: Grade[]): {
  columns: { title: string; blanks: Grade[] }[];
  complete: string[];
} {
  const columns = Object.entries(MOODLE_KEYS).map(([key, title]) => ({
    title: `“${title}”`,
    blanks: grades.filter(({ student }) => !student[key as keyof typeof MOODLE_KEYS]),
  }));
  return { columns, complete: columns.filter(({ blanks }) => blanks.length === 0).map(({ title }) => title) };
}

function ofMoodleKeys(grades: Grade[]): Warnings {
  const { columns, complete } = moodleColumns(grades);
  const gaps = columns
    .filter(({ blanks }) => blanks.length > 0 && blanks.length < grades.length)
    .map(({ title, blanks }) => `${title} is blank for ${namesOf(blanks)}.`);
  if (complete.length > 0 && gaps.length === 0) return [];
  const advice =
    complete.length > 0
      ? `Map them by ${complete.join(' or ')}.`
      : 'No column is complete. Load Moodle’s own export as the roster.';
  return [
    `Moodle aborts the import at a blank in the column that students are mapped by. ${[...gaps, advice].join(' ')}`,
  ];
}

function ofImport(book: Gradebook, options: CsvOptions): Warnings {
  const isMoodle = options.format === 'moodle';
  const [grades, maximum] = [lmsGrades(book, options), maximumOf(book, options)];
  const above = grades.filter(({ grade }) => grade > maximum);
  const strangers = book.roster.length > 0 ? book.rows.filter(({ isOnRoster }) => !isOnRoster) : [];
  const nameless = grades.filter(({ student }) => !KEYS.some((key) => student[key]));
  const twice = repeated(grades);
  const refusal = isMoodle
    ? 'One that Moodle does not know aborts the import.'
    : 'Canvas cannot place one that it does not know.';
  return [
    book.possible === 0 && 'This assignment is worth no points, so every grade is 0.',
    grades.length === 0 && 'No student is in this file.',
    book.roster.length === 0 && `With no roster, ids are as the students typed them. ${refusal}`,
    strangers.length > 0 &&
      `Not on the roster: ${namesOf(strangers)}. ${isMoodle ? 'They are left out, since Moodle refuses students it does not know.' : refusal}`,
    !isMoodle &&
      nameless.length > 0 &&
      `With no id, Canvas finds these only if the name is exactly its own: ${namesOf(nameless)}.`,
    twice.length > 0 &&
      `These students share an id, so one’s grade would replace another’s: ${namesOf(twice)}.`,
    isMoodle &&
      above.length > 0 &&
      `Moodle aborts the import at a grade above the maximum. Extra credit puts ${namesOf(above)} above ${maximum}.`,
    ...(isMoodle && grades.length > 0 ? ofMoodleKeys(grades) : []),
  ];
}

/** What would make the file wrong, or make an LMS refuse it. */
export function exportWarnings(book: Gradebook, options: CsvOptions): string[] {
  const warnings = [
    ...ofScores(book, options),
    ...(options.format === 'plain' ? [] : ofImport(book, options)),
  ];
  return warnings.filter((warning) => warning !== false);
}

/** What to set in the LMS, which cannot be seen from here. */
export function importAdvice(book: Gradebook, options: CsvOptions): string | undefined {
  const maximum = maximumOf(book, options);
  if (options.format === 'plain') return undefined;
  if (options.format === 'canvas') return `The file sets the assignment’s points in Canvas to ${maximum}.`;
  const { complete } = moodleColumns(lmsGrades(book, options));
  const mapping = complete.length > 0 ? ` Map users by ${complete.join(' or ')}.` : '';
  return `Set the Moodle item’s maximum grade to ${maximum} first: a grade above the maximum aborts the import.${mapping}`;
}

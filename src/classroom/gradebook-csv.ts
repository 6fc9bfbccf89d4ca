import Papa from 'papaparse';
import { titleOf, type Assignment } from './assignment.ts';
import { isLate } from './deadline.ts';
import type { Gradebook } from './gradebook.ts';
import { isUndecided } from './identity/credit.ts';
import type { RosterEntry } from './roster/entry.ts';

export const CSV_FORMATS = { plain: 'Plain CSV', canvas: 'Canvas', moodle: 'Moodle' };
export const UNITS = { points: 'Points', percent: 'Percentages' };

export interface CsvOptions {
  format: keyof typeof CSV_FORMATS;
  /** Plain CSV has both. */
  unit: keyof typeof UNITS;
  /** Whether a student with no hand-in gets 0. */
  hasZeros: boolean;
}

export interface Grade {
  student: RosterEntry;
  grade: number;
}

type Table = (string | number)[][];

const percentOf = (total: number, { possible }: Gradebook): number =>
  possible > 0 ? Math.round((10_000 * total) / possible) / 100 : 0;

export const maximumOf = ({ possible }: Gradebook, { unit }: CsvOptions): number =>
  unit === 'points' ? possible : 100;

/** A student who may own an unsettled hand-in is not known to be absent. */
export const zeroed = (book: Gradebook, { hasZeros }: CsvOptions): RosterEntry[] =>
  book.absent.filter((student) => hasZeros && !isUndecided(book, student));

/** The rows for an LMS. None is blank, since a blank erases the grade that is there. */
export function lmsGrades(book: Gradebook, options: CsvOptions): Grade[] {
  // One unknown student aborts Moodle's import.
  const isKnownOnly = options.format === 'moodle' && book.roster.length > 0;
  return [
    ...book.rows
      .filter(({ isOnRoster }) => isOnRoster || !isKnownOnly)
      .map(({ student, name, total }) => ({
        student: { ...student, name },
        grade: options.unit === 'points' ? total : percentOf(total, book),
      })),
    ...zeroed(book, options).map((student) => ({ student, grade: 0 })),
  ];
}

function plain(book: Gradebook, { due }: Assignment, options: CsvOptions): Table {
  const { items, possible } = book;
  const percent = (total: number): number | '' => (possible > 0 ? percentOf(total, book) : '');
  const zeros = zeroed(book, options);
  return [
    [
      ...['Name', 'ID', 'Email'],
      ...items.map(({ title, points }) => `${title} (${points})`),
      ...['Total', 'Possible', 'Percent', 'Handed in', 'Late', 'Notes'],
    ],
    ...book.rows.map(({ name, id, student, cells, total, notes, counted: { handIn } }) => [
      ...[name, id, student.email],
      ...cells.map(({ points }) => points),
      ...[total, possible, percent(total), new Date(handIn.at).toISOString()],
      ...[isLate(due, handIn.at) ? 'yes' : 'no', notes.join('; ')],
    ]),
    ...book.absent.map((student) => {
      const score = zeros.includes(student) ? 0 : '';
      const note = isUndecided(book, student) ? 'named in a hand-in that is not settled' : 'no hand-in';
      return [
        student.name,
        student.id,
        student.email,
        ...items.map(() => score),
        score,
        possible,
        score,
        '',
        '',
        note,
      ];
    }),
  ];
}

function canvas(book: Gradebook, assignment: Assignment, options: CsvOptions): Table {
  // Canvas silently drops a column whose title has one of these phrases.
  const title = titleOf(assignment).replace(
    /\b(current|final|override) (score|points|grade|status)/gi,
    '$1-$2',
  );
  return [
    ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', title],
    ['Points Possible', '', '', '', '', maximumOf(book, options)],
    ...lmsGrades(book, options).map(({ student: { name, canvasId, id, login, email, section }, grade }) => [
      ...[name, canvasId, id, login || email, section],
      grade,
    ]),
  ];
}

/** The columns that Moodle can find students by. */
export const MOODLE_KEYS = { id: 'ID number', email: 'Email address', login: 'Username' } as const;

function moodle(book: Gradebook, assignment: Assignment, options: CsvOptions): Table {
  return [
    ['Name', ...Object.values(MOODLE_KEYS), titleOf(assignment)],
    ...lmsGrades(book, options).map(({ student: { name, id, email, login }, grade }) => [
      name,
      id,
      email,
      login,
      grade,
    ]),
  ];
}

export function gradebookCsv(book: Gradebook, assignment: Assignment, options: CsvOptions): string {
  const csv = Papa.unparse({ plain, canvas, moodle }[options.format](book, assignment, options), {
    escapeFormulae: /^\s*[=+\-@\t\r]/,
  });
  // Excel needs the byte-order mark to read UTF-8.
  return `${options.format === 'plain' ? '\ufeff' : ''}${csv}\r\n`;
}

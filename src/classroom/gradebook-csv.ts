import Papa from 'papaparse';
import { titleOf, type Assignment } from './assignment.ts';
import { isLate } from './deadline.ts';
import type { Gradebook, Row } from './gradebook.ts';
import type { RosterEntry } from './results.ts';

export const CSV_FORMATS = { plain: 'Plain CSV', canvas: 'Canvas', moodle: 'Moodle' };
export type CsvFormat = keyof typeof CSV_FORMATS;

type Table = (string | number)[][];

const percentOf = ({ total }: Row, { possible }: Gradebook): number | '' =>
  possible > 0 ? Math.round((10_000 * total) / possible) / 100 : '';

/** Without a roster, what the student typed is an email if it looks like one. */
function identityOf({ onRoster, name, id }: Row): RosterEntry {
  const isEmail = id.includes('@');
  return (
    onRoster ?? {
      name,
      id: isEmail ? '' : id,
      email: isEmail ? id : '',
      login: '',
      canvasId: '',
      section: '',
    }
  );
}

function plain(book: Gradebook, { due }: Assignment, items: { title: string; points: number }[]): Table {
  const blanks = ['', ...items.map(() => '')];
  return [
    [
      'Name',
      'ID',
      'Email',
      ...items.map(({ title, points }) => `${title} (${points})`),
      'Total',
      'Possible',
      'Percent',
      'Handed in',
      'Late',
      'Notes',
    ],
    ...book.rows.map((row) => {
      const { at } = row.counted.handIn;
      const scores = [
        ...row.cells.map(({ points }) => points),
        row.total,
        book.possible,
        percentOf(row, book),
      ];
      return [
        row.name,
        row.id,
        identityOf(row).email,
        ...scores,
        new Date(at).toISOString(),
        isLate(due, at) ? 'yes' : 'no',
        row.notes.join('; '),
      ];
    }),
    ...book.absent.map(({ name, id, email }) => [
      name,
      id,
      email,
      ...blanks,
      book.possible,
      '',
      '',
      '',
      'no hand-in',
    ]),
  ];
}

function canvas(book: Gradebook, assignment: Assignment): Table {
  // Canvas silently drops a column whose title has one of these phrases.
  const title = titleOf(assignment).replace(
    /\b(current|final|override) (score|points|grade|status)/gi,
    '$1-$2',
  );
  const cells = ({ name, canvasId, id, login, email, section }: RosterEntry): string[] => [
    name,
    canvasId,
    id,
    login || email,
    section,
  ];
  return [
    ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', title],
    ['Points Possible', '', '', '', '', book.possible],
    ...book.rows.map((row) => [...cells(identityOf(row)), row.total]),
    ...book.absent.map((entry) => [...cells(entry), '']),
  ];
}

/** One unknown student aborts Moodle's import, so those known not to be on the roster are left out. */
export function leftOutOfMoodle({ rows, absent }: Gradebook): Row[] {
  return absent.length > 0 || rows.some(({ onRoster }) => onRoster)
    ? rows.filter(({ onRoster }) => !onRoster)
    : [];
}

function moodle(book: Gradebook, assignment: Assignment): Table {
  const leftOut = new Set(leftOutOfMoodle(book));
  const cells = ({ name, id, email, login }: RosterEntry): string[] => [name, id, email, login];
  return [
    ['Name', 'ID number', 'Email address', 'Username', titleOf(assignment)],
    ...book.rows
      .filter((row) => !leftOut.has(row))
      .map((row) => [...cells(identityOf(row)), percentOf(row, book)]),
    ...book.absent.map((entry) => [...cells(entry), '']),
  ];
}

export function gradebookCsv(
  format: CsvFormat,
  book: Gradebook,
  assignment: Assignment,
  items: { title: string; points: number }[],
): string {
  const csv = Papa.unparse({ plain, canvas, moodle }[format](book, assignment, items), {
    escapeFormulae: /^\s*[=+\-@\t\r]/,
  });
  // Excel needs the byte-order mark to read UTF-8.
  return `${format === 'plain' ? '\ufeff' : ''}${csv}\r\n`;
}

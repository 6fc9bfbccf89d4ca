import Papa from 'papaparse';
import { decodeUnicode, refuseIfLarger } from '../site/text-file.ts';
import type { RosterEntry } from './results.ts';

export const MOST_ROSTER_MEGABYTES = 2;

type Column = keyof RosterEntry | 'first' | 'last';

/** Headers without case, spaces or punctuation. In each list, an earlier name wins. */
const HEADERS: Record<Column, string[]> = {
  name: [
    'student',
    'name',
    'fullname',
    'studentname',
    'displayname',
    'sortablename',
    'lastnamefirstname',
    'firstnamelastname',
  ],
  first: ['firstname', 'givenname', 'first', 'forename'],
  last: ['lastname', 'surname', 'familyname', 'last'],
  id: [
    'sisuserid',
    'idnumber',
    'studentid',
    'studentnumber',
    'studentno',
    'sisid',
    'userid',
    'id',
    'idoremail',
  ],
  email: ['email', 'emailaddress', 'studentemail', 'mail'],
  login: ['sisloginid', 'loginid', 'username', 'login'],
  canvasId: [],
  section: ['section'],
};
/** Rows of Canvas's export that are no students. */
const NOT_A_STUDENT = /^(points possible|student, test|test student)$/i;

const simplified = (cell: string): string => cell.toLowerCase().replace(/[^a-z]/g, '');
/** Spreadsheets keep leading zeros with `="00123"`, and Moodle guards formulas with `'`. */
const cleaned = (cell: string): string =>
  cell
    .normalize('NFC')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[=+@\d-])/, '');

/** The text of a roster file, and whether its encoding had to be guessed. */
export function decodeRoster(bytes: Uint8Array): { text: string; isGuess: boolean } {
  refuseIfLarger(bytes.length, MOST_ROSTER_MEGABYTES, 'roster');
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (['PK\u0003\u0004', 'ÐÏ\u0011à', '%PDF'].includes(start))
    throw new Error('This is a workbook or a document, not a CSV file. Save it as CSV, or paste its rows.');
  const unicode = decodeUnicode(bytes);
  const text = unicode ?? new TextDecoder('windows-1252').decode(bytes);
  if (text.includes('\0'))
    throw new Error('This is not a text file. Save the roster as CSV, or paste its rows.');
  // What a UTF-8 letter looks like in Windows-1252.
  if (unicode === undefined && /[ÂÃ][\u00a0-\u00bf]/.test(text))
    throw new Error(
      'This file mixes UTF-8 with another encoding. Open it, check the names, and save it as “CSV UTF-8”.',
    );
  return { text, isGuess: unicode === undefined };
}

function columnsOf(row: string[]): Partial<Record<Column, number>> {
  const cells = row.map(simplified);
  const found = Object.entries(HEADERS).map(([column, names]) => [
    column,
    names.map((name) => cells.indexOf(name)).find((place) => place >= 0),
  ]);
  // In Canvas's export, ID is Canvas's own number.
  const isCanvas = cells[0] === 'student' && cells[1] === 'id' && cells.includes('section');
  const columns = Object.fromEntries(
    found.filter(([column, place]) => place !== undefined && !(isCanvas && column === 'id' && place === 1)),
  );
  return isCanvas ? { ...columns, canvasId: 1 } : columns;
}

/** For rows with no header: an email has an @, an id has a digit, and the rest is the name. */
function guessEntry(row: string[]): RosterEntry {
  const cells = row.filter(Boolean);
  const email = cells.find((cell) => /^\S+@\S+$/.test(cell)) ?? '';
  const id = cells.find((cell) => cell !== email && /^[\w.-]*\d[\w.-]*$/.test(cell)) ?? '';
  return {
    name: cells
      .filter((cell) => cell !== email && cell !== id)
      .slice(0, 2)
      .join(' '),
    id,
    email,
    login: '',
    canvasId: '',
    section: '',
  };
}

function readWith(
  text: string,
  delimiter: string,
): { entries: RosterEntry[]; score: number; openQuote?: number } {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const rows = data
    .map((row) => row.map(cleaned))
    .filter((row) => /[\p{L}\p{N}]/u.test(row.join('')) && !row[0].startsWith('```'));
  const openQuote = errors.find(({ code }) => code === 'MissingQuotes')?.row;
  const candidates = rows.slice(0, 20).map(columnsOf);
  const counts = candidates.map((columns) => Object.keys(columns).length);
  const most = Math.max(0, ...counts);
  if (most === 0) {
    const guesses = rows.map(guessEntry);
    const known = guesses.findIndex(({ id, email }) => id || email);
    // Lines above the first student are a title, or a header in words that are not known here.
    return {
      entries: guesses.slice(Math.max(0, known)),
      score: guesses.filter(({ id, email }) => id || email).length / (rows.length + 1),
      openQuote,
    };
  }
  const headerAt = counts.indexOf(most);
  const [header, columns] = [rows[headerAt], candidates[headerAt]];
  const entries = rows
    .slice(headerAt + 1)
    .filter((row) => String(row) !== String(header))
    .map((row) => {
      const cell = (column: Column): string => row[columns[column] ?? -1] ?? '';
      const name = cell('name') || `${cell('first')} ${cell('last')}`.trim();
      const entry = {
        name,
        id: cell('id'),
        email: cell('email'),
        login: cell('login'),
        canvasId: cell('canvasId'),
        section: cell('section'),
      };
      return { entry, isTooLong: row.slice(header.length).some(Boolean) };
    });
  const tooLong = entries.find(({ isTooLong }) => isTooLong);
  if (tooLong && most > 1)
    throw new Error(
      `The row of “${tooLong.entry.name}” has more cells than the header. A name with a comma needs quotes around it.`,
    );
  return { entries: entries.map(({ entry }) => entry), score: most - (tooLong ? 0.1 : 0), openQuote };
}

/** Reads CSV or pasted rows. Throws an error that names what is wrong. */
export function parseRoster(given: string): RosterEntry[] {
  refuseIfLarger(given.length, MOST_ROSTER_MEGABYTES, 'roster');
  const text = given
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^"?sep=."?\n/i, '');
  if (/^\s*[[{<]/.test(text))
    throw new Error('This looks like JSON or a web page, not a roster. Use a CSV file, or paste the rows.');
  const [best] = ['\t', ';', ',']
    .map((delimiter) => readWith(text, delimiter))
    .sort((a, b) => b.score - a.score);
  if (best.openQuote !== undefined)
    throw new Error(`A quote that opens in row ${best.openQuote + 1} is never closed.`);
  const students = best.entries.filter(
    ({ name, id, email, login }) => (name || id || email || login) && !NOT_A_STUDENT.test(name),
  );
  if (students.length === 0)
    throw new Error('This roster has no students. It needs a row for each, with a name and an id or email.');
  if (best.score === 0)
    throw new Error('No header, id or email was found. Add a header row, such as: Name, ID, Email.');
  const mangled = students.find(({ id }) => /^\d[.,]\d+E\+\d+$/i.test(id));
  if (mangled)
    throw new Error(
      `A spreadsheet has turned the id of ${mangled.name} into ${mangled.id}. Format that column as text and save it again.`,
    );
  // A student in two sections is listed twice.
  const distinct = new Map(
    students.map((each) => [
      [each.name, each.id, each.email, each.login, each.canvasId].join('\n').toLowerCase(),
      each,
    ]),
  );
  const ids = new Map<string, string>();
  for (const { id, name } of distinct.values()) {
    if (id && ids.has(id)) throw new Error(`${ids.get(id)} and ${name} have the same id, ${id}.`);
    ids.set(id, name);
  }
  return [...distinct.values()];
}

import Papa from 'papaparse';
import { refuseIfLarger } from '../../text/text-file.ts';
import { MOST_ROSTER_MEGABYTES } from './entry.ts';

export type Table = string[][];

/** Longer than any name. It keeps the patterns that look at cells fast. */
const LONGEST_CELL = 400;
const MOST_COLUMNS = 2000;
const ADDRESS = /<?(?:mailto:)?([^\s<>,;"@]{1,64}@[^\s<>,;"@]{1,255})>?/;

/** Spreadsheets keep leading zeros with `="00123"`, and Moodle guards formulas with `'`. */
const cleaned = (cell: string): string =>
  cell
    .slice(0, LONGEST_CELL)
    .normalize('NFC')
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[=+@\d-])/, '');

/** Without stray spaces, and without rows that say nothing. */
export function tidied(rows: Table): Table {
  if (rows.some((row) => row.slice(MOST_COLUMNS).some(Boolean)))
    throw new Error(`This table has over ${MOST_COLUMNS} columns. A roster needs a row for each student.`);
  return rows
    .map((row) => row.slice(0, MOST_COLUMNS).map(cleaned))
    .filter((row) => /[\p{L}\p{N}]/u.test(row.join('')) && !row[0].startsWith('```'));
}

/** The "To" line of an email: `Ana Núñez <ana@example.edu>; bo@example.edu`. */
function recipientsIn(text: string): Table | undefined {
  const parts = text.replace(/^\s*\p{L}{1,4}:/u, '').split(ADDRESS);
  const names = parts
    .filter((_, index) => index % 2 === 0)
    .map((name) => name.replace(/^[\s,;"']+|["']\s*$/g, '').trim());
  const isList = names.at(-1) === '' && !names.some((name) => /\d{3}|[\t\n;]/.test(name));
  const hasBrackets = /@[^\s<>,;"@]{1,255}>/.test(text);
  if (!isList || parts.length === 1 || !(hasBrackets || names.every((name) => name === ''))) return undefined;
  return names.slice(0, -1).map((name, index) => [name.includes('@') ? '' : name, parts[2 * index + 1]]);
}

/** A line with only spaces between its parts, as in `3. Ana Núñez 00123 ana@example.edu`. */
function partsOf(line: string): string[] {
  const words = line
    .slice(0, LONGEST_CELL)
    .replace(/^\s*(\d{1,3}[.)、]|\d{1,3}\s|[-*•]\s)/, '')
    .split(/[\s()<>]+/)
    .filter((word) => /[\p{L}\p{N}]/u.test(word));
  const email = words.find((word) => word.includes('@')) ?? '';
  const numbers = words.filter((word) => word !== email && /\d{3}/.test(word));
  const name = words.filter((word) => word !== email && !numbers.includes(word)).join(' ');
  return [name, email, ...numbers].map((part) => part.replace(/^"|[,;:"]+$/g, ''));
}

function split(text: string, delimiter: string): { rows: Table; regular: number; openQuote?: number } {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const rows = tidied(data);
  // A quote beside another separator shows that this one cut a cell in two.
  const whole = rows.filter((row) => row.length > 1 && !row.some((cell) => /[,;]"|"[,;]/.test(cell)));
  const regular = Math.max(
    0,
    ...[...Map.groupBy(whole, (row) => row.length).values()].map((same) => same.length),
  );
  return {
    rows,
    regular: regular + whole.length,
    openQuote: errors.find(({ code }) => code === 'MissingQuotes')?.row,
  };
}

/** Cuts CSV, pasted rows or a list into cells. Throws an error that names what is wrong. */
export function tableIn(given: string): Table {
  refuseIfLarger(given.length, MOST_ROSTER_MEGABYTES, 'roster');
  const text = given
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^"?sep=."?\n/i, '');
  const recipients = recipientsIn(text);
  if (recipients) return tidied(recipients);
  if (/^\s*[[{<]/.test(text))
    throw new Error('This looks like JSON or a web page, not a roster. Use a CSV file, or paste the rows.');
  const [best] = ['\t', ';', '|', ',']
    .map((delimiter) => split(text, delimiter))
    .sort((a, b) => b.regular - a.regular);
  if (best.openQuote !== undefined)
    throw new Error(`A quote that opens in row ${best.openQuote + 1} is never closed.`);
  const isRunTogether = (row: string[]): boolean =>
    row.length < 3 &&
    row.some((cell) =>
      /^\d{1,3}[.)、]\s?\p{L}|\S \S*@|@\S* \S|\p{L} [(#]?\p{L}?\d{5}|\d{5}:? \p{L}/u.test(cell),
    );
  const isSpaced = best.rows.filter(isRunTogether).length > best.rows.length / 2;
  if (isSpaced || best.regular === 0)
    return tidied(text.split('\n').map(isSpaced ? partsOf : (line) => [line.replace(/^"(.*)"$/, '$1')]));
  // Under a header of one cell, a comma is part of a name.
  const isOneColumn = best.rows.every(
    (row, index) => row.length <= (index === 0 ? 1 : 2) && !/[\d@]/.test(row.join('')),
  );
  return isOneColumn ? best.rows.map((row) => [row.join(', ')]) : best.rows;
}

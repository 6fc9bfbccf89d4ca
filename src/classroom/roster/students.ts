import { ROLES, type Role } from './columns.ts';
import { KEYS, labelOf, type RosterEntry } from './entry.ts';
import type { Table } from './table.ts';

/** A table, and how to read it. The instructor can change `roles` and `isStudent`. */
export interface Layout {
  header: string[];
  rows: Table;
  roles: Role[];
  isStudent: boolean[];
}

export const FIELDS = ['name', ...KEYS, 'section'] as const;

const FAMILY_NAME_FIRST = /^[\p{sc=Han}\p{sc=Hangul}]/u;

export function entryIn(row: string[], roles: Role[]): RosterEntry {
  const cell = (role: Role): string =>
    row
      .filter(
        (text, place) => roles[place] === role && /[\p{L}\p{N}]/u.test(text) && !/^(n\/a|null)$/i.test(text),
      )
      .join(' ');
  // Brightspace puts # in front of ids and logins.
  const key = (role: Role): string => cell(role).replace(/^#/, '');
  const parts = [cell('first'), cell('last')];
  const name = cell('name') || (FAMILY_NAME_FIRST.test(parts[1]) ? parts.reverse() : parts).join(' ').trim();
  return {
    name: name.replace(/,(?=\S)/g, ', '),
    id: key('id'),
    email: cell('email'),
    login: key('login'),
    canvasId: key('canvasId'),
    section: cell('section'),
  };
}

/** The students that a layout gives. Throws an error that names what is wrong. */
export function studentsIn({ header, rows, roles, isStudent }: Layout): RosterEntry[] {
  const chosen = rows.filter((_, index) => isStudent[index]);
  const tooLong = chosen.find((row) => header.length > 1 && row.slice(header.length).some(Boolean));
  if (tooLong)
    throw new Error(
      `The row of “${tooLong.find(Boolean)}” has more cells than the header. A name with a comma needs quotes around it.`,
    );
  const students = chosen.map((row) => entryIn(row, roles)).filter(labelOf);
  if (students.length === 0)
    throw new Error('This roster has no students. It needs a row for each, with a name and an id or email.');
  const mangled = students.find(({ id }) => /^\d([.,]\d+)?E\+\d+$/i.test(id));
  if (mangled)
    throw new Error(
      `A spreadsheet has turned the id of ${mangled.name} into ${mangled.id}. Format that column as text and save it again.`,
    );
  // A student in two sections is listed twice.
  const distinct = new Map(
    students.map((each) => [JSON.stringify({ ...each, section: '' }).toLowerCase(), each]),
  );
  const ids = new Map<string, string>();
  for (const { id, name } of distinct.values()) {
    if (id && ids.has(id)) throw new Error(`${ids.get(id)} and ${name} have the same id, ${id}.`);
    ids.set(id, name);
  }
  return [...distinct.values()];
}

/** A saved roster as a table again. Columns that were not used are not kept. */
export function layoutFor(roster: RosterEntry[]): Layout {
  const roles = FIELDS.filter((field) => roster.some((entry) => entry[field]));
  return {
    header: roles.map((role) => ROLES[role]),
    rows: roster.map((entry) => roles.map((role) => entry[role])),
    roles,
    isStudent: roster.map(() => true),
  };
}

import { someOf } from '../../text/some-of.ts';
import { isPartOfName, rolesOf, type Role } from './columns.ts';
import { isEmail, isIdLike, isNameLike, shareOf } from './contents.ts';
import { folded, KEYS, labelOf } from './entry.ts';
import { meaningOf } from './headers.ts';
import { entryIn, type Layout } from './students.ts';
import type { Table } from './table.ts';

/** How far down a header is looked for, below a registrar's title lines. */
const MOST_TITLE_ROWS = 30;
/** Columns are judged by this many rows. */
const SAMPLE_ROWS = 500;

const POINTS_ROW = /^points possible$/i;
const TEST_STUDENT = /^(student,? test|test,? student)$|_previewuser/i;
const SUMMARY =
  /^(date|points|(class )?(average|mean|median)|total|count|sum|max(imum)?|min(imum)?|gesamt|summe|durchschnitt|mittelwert|moyenne|promedio|media|totale?|totaal|gemiddelde|итого|всего|合计|合計|平均|합계)(:.*|\P{L}*)$|^(total|average|overall|promedio|moyenne) /u;
const STAFF =
  /^(instructor|(non-?editing |editing ?)?teacher|ta|teaching assistant|tutor|professor|lecturer|grader|reader|designer|observer|manager|owner|organi[sz]er|faculty|staff|(kurs|course )?(administrator|admin|tutor)|dozent|trainer|lehrende|enseignant|profesor|docente?|преподаватель|учитель|教师|教師|교수)(in|\/in|e|a)?$/;

const hasKey = (row: string[]): boolean => row.some((cell) => isEmail(cell) || isIdLike(cell));
const filledIn = (row: string[]): number => row.filter(Boolean).length;

/** The row that names the columns, or -1. */
function headerIn(rows: Table): { at: number; isKnown: boolean } {
  const widths = rows.map(filledIn).sort((a, b) => a - b);
  const isWide = (row: string[]): boolean => filledIn(row) > widths[widths.length >> 1] / 2;
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const firstStudent = top.findIndex((row) => hasKey(row) && isWide(row));
  const scores = top.map((row, index) => {
    if (row.some((cell) => isEmail(cell) || /^\d{5,}$/.test(cell))) return 0;
    const known = row.filter((cell) => ![undefined, 'other'].includes(meaningOf(cell)?.meaning)).length;
    // One word may be chance: a student called Ho, or a title.
    return known > 1 || (isWide(row) && index <= Math.max(0, firstStudent - 1)) ? known : 0;
  });
  const best = Math.max(...scores);
  if (best > 0) return { at: best > 1 ? scores.indexOf(best) : scores.lastIndexOf(best), isKnown: true };
  const isMostlyKeyed = shareOf(rows.slice(firstStudent), hasKey) > 0.5;
  const above = top.slice(0, Math.max(0, firstStudent));
  const full = above.findLastIndex((row) => filledIn(row) >= filledIn(rows[firstStudent]));
  return { at: isMostlyKeyed ? full : -1, isKnown: false };
}

/** The rows to judge columns by: no titles, no totals, and nobody twice. */
function typicalOf(rows: Table): Table {
  const sample = [...new Map(rows.slice(0, SAMPLE_ROWS).map((row) => [String(row), row])).values()];
  const widest = Math.max(0, ...sample.filter(hasKey).map(filledIn));
  const wide = sample.filter((row) => filledIn(row) > widest / 2);
  const keyed = wide.filter(hasKey);
  return keyed.length >= wide.length / 3 ? keyed : sample;
}

/** Leaves out totals, titles and staff. A row with a name but no id or email may be either. */
function studentRows(
  rows: Table,
  header: string[],
  roles: Role[],
): { isStudent: boolean[]; unsure: string[] } {
  const entries = rows.map((row) => entryIn(row, roles));
  const keyed = entries.map(
    ({ id, email, login, canvasId }) => email.includes('@') || /^\S+$/.test(id || login || canvasId),
  );
  const isKeyExpected = shareOf(keyed, Boolean) > 0.4;
  const roleColumns = roles.flatMap((role, place) => {
    const isRoles =
      header.length > 0
        ? meaningOf(header[place] ?? '')?.meaning === 'role'
        : rows.some((row) => /^student$/i.test(row[place]));
    return role === 'ignore' && isRoles ? place : [];
  });
  const unsure: string[] = [];
  const isStudent = rows.map((row, index) => {
    const { name, id, email, login, canvasId } = entries[index];
    const isStaff = roleColumns.some((place) => STAFF.test(folded(row[place] ?? '')));
    const label = name || (row.find(Boolean) ?? '');
    const isSummary =
      !email &&
      !login &&
      !canvasId &&
      !isIdLike(id) &&
      (POINTS_ROW.test(label) || SUMMARY.test(label.toLowerCase()));
    if (
      isStaff ||
      isSummary ||
      [name, login].some((cell) => TEST_STUDENT.test(cell)) ||
      String(row) === String(header)
    )
      return false;
    if (keyed[index] && (name || email || login || isIdLike(id))) return true;
    if (!isKeyExpected || !isNameLike(name))
      return !isKeyExpected && labelOf(entries[index]) !== '' && !name.endsWith(':');
    if (keyed.indexOf(true) < index && index < keyed.lastIndexOf(true)) return true;
    unsure.push(name);
    return /\S \S/.test(name);
  });
  return { isStudent, unsure };
}

/** A row with a name, and where the others have an id something like `ar12`, `pending` or `N/A`. */
function mayBeStudent(header: string[], roles: Role[]): boolean {
  const { name, id, email, login } = entryIn(header, roles);
  const keys = [id, email, login].join(' ').trim();
  return /^\p{Lu}/u.test(name) && !/\p{Lu}\p{Ll}|\p{Lo}|^(?!TB[AD]$)\p{Lu}+$/u.test(keys);
}

/** How a table is best read, and what about that is not sure. */
export function layoutOf(table: Table): Layout & { doubts: string[] } {
  if (table.length === 0) return { header: [], rows: [], roles: [], isStudent: [], doubts: [] };
  const { at, isKnown } = headerIn(table);
  const [header = [], rows] = [table[at], table.slice(at + 1)];
  const hasPointsRow = rows.some((row) => POINTS_ROW.test(row[0]));
  const { roles, doubts } = rolesOf(header, typicalOf(rows), hasPointsRow);
  const { isStudent, unsure } = studentRows(rows, header, roles);
  const has = (...some: Role[]): boolean =>
    roles.some((role, place) => some.includes(role) && rows.some((row) => row[place]));
  const more = [
    !has(...KEYS) && 'No column of ids or emails was found, so students can be told apart by name alone.',
    !roles.some((role) => role === 'name' || isPartOfName(role)) &&
      (!has('email') || roles.length > 2) &&
      'No column of names was found.',
    unsure.length > 0 &&
      `${someOf(unsure.map((name) => `“${name}”`))} may not be ${unsure.length > 1 ? 'students' : 'a student'}.`,
    !isKnown && mayBeStudent(header, roles) && 'The first row was read as a header, but may be a student.',
    header.some(
      (cell, place) =>
        cell && ['name', 'last', 'id'].includes(roles[place]) && header.lastIndexOf(cell) > place,
    ) && 'The header repeats. If there are two lists side by side, only the first is read.',
  ];
  return { header, rows, roles, isStudent, doubts: [...doubts, ...more.filter((doubt) => doubt !== false)] };
}

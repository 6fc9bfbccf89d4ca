import { inspect } from 'node-inspect-extracted';
import { isObject } from '../values/fields.ts';
import { restOf } from './iterators.ts';

function cell(value: unknown): string {
  const isWide = isObject(value) && !Array.isArray(value) && Object.keys(value).length > 2;
  return inspect(value, { depth: isWide ? -1 : 0, maxArrayLength: 3, breakLength: Infinity });
}

/** What `console.table` prints, or undefined for a value that has no rows. */
export function tableOf(data: unknown, only?: readonly string[]): string | undefined {
  if (!isObject(data)) return undefined;
  const rest = restOf(data);
  if (rest) {
    const { items, arePairs } = rest;
    const rows = items.map((item, index) => [
      String(index),
      ...(arePairs ? (item as unknown[]) : [item]).map(cell),
    ]);
    return draw(['(iteration index)', ...(arePairs ? ['Key'] : []), 'Values'], rows);
  }
  const entries = Object.entries(data);
  // An object orders its keys as Node orders the columns: numbers first.
  const named = entries.flatMap(([, row]) => (isObject(row) ? Object.keys(row) : []));
  const columns = Object.keys(Object.fromEntries((only ?? named).map((name) => [name, true])));
  const hasValues = !only && entries.some(([, row]) => !isObject(row));
  const rows = entries.map(([key, row]) => [
    key,
    ...columns.map((name) => (isObject(row) && Object.hasOwn(row, name) ? cell(Reflect.get(row, name)) : '')),
    ...(hasValues ? [isObject(row) ? '' : cell(row)] : []),
  ]);
  return draw(['(index)', ...columns, ...(hasValues ? ['Values'] : [])], rows);
}

function draw(head: string[], rows: string[][]): string {
  const widths = head.map((title, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), title.length),
  );
  const rule = (left: string, middle: string, right: string): string =>
    left + widths.map((width) => '─'.repeat(width + 2)).join(middle) + right;
  const line = (row: string[]): string =>
    `│ ${row.map((text, column) => text.padEnd(widths[column])).join(' │ ')} │`;
  return [rule('┌', '┬', '┐'), line(head), rule('├', '┼', '┤'), ...rows.map(line), rule('└', '┴', '┘')].join(
    '\n',
  );
}

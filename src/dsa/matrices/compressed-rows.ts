import { requireCell, type MatrixEntry } from './coordinate-list.ts';

/** Row r owns the places from `starts[r]` up to just before `starts[r + 1]`. */
export interface CompressedRows {
  width: number;
  starts: number[];
  columns: number[];
  values: number[];
}

/**
 * Groups k entries by row. Within a row they keep the order they came in.
 *
 * @time O(rows + k)
 * @space O(rows + k)
 */
export function compressRows(
  entries: readonly MatrixEntry[],
  rows: number,
  width: number,
): CompressedRows {
  const areWhole = Number.isInteger(rows) && Number.isInteger(width);
  if (!areWhole || rows < 0 || width < 0) {
    throw new RangeError(`A matrix cannot be ${rows} by ${width}.`);
  }
  const perRow = new Array<number>(rows).fill(0);
  for (const { row, column } of entries) {
    requireCell(row, column, rows, width);
    perRow[row]++;
  }
  const starts = [0];
  for (let row = 0; row < rows; row++) {
    starts.push(starts[row] + perRow[row]);
  }
  const columns = new Array<number>(entries.length);
  const values = new Array<number>(entries.length);
  const nextFree = starts.slice();
  for (const { row, column, value } of entries) {
    const place = nextFree[row];
    columns[place] = column;
    values[place] = value;
    nextFree[row]++;
  }
  return { width, starts, columns, values };
}

/**
 * The coordinate list of compressed rows, row by row.
 *
 * @time O(rows + k)
 * @space O(k)
 */
export function expandRows(matrix: CompressedRows): MatrixEntry[] {
  const { starts, columns, values } = matrix;
  const entries: MatrixEntry[] = [];
  for (let row = 0; row < starts.length - 1; row++) {
    for (let place = starts[row]; place < starts[row + 1]; place++) {
      entries.push({ row, column: columns[place], value: values[place] });
    }
  }
  return entries;
}

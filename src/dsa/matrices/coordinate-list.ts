import { makeMatrix, type ReadonlyMatrix } from './matrix.ts';

/** One cell that is not zero. */
export interface MatrixEntry {
  row: number;
  column: number;
  value: number;
}

/**
 * The k cells that are not zero, in reading order.
 *
 * @time O(rows × columns)
 * @space O(k)
 */
export function toCoordinateList(matrix: ReadonlyMatrix): MatrixEntry[] {
  const entries: MatrixEntry[] = [];
  for (let row = 0; row < matrix.length; row++) {
    for (let column = 0; column < matrix[row].length; column++) {
      const value = matrix[row][column];
      if (value !== 0) entries.push({ row, column, value });
    }
  }
  return entries;
}

/**
 * The full matrix of a coordinate list. Entries for one cell are added up.
 *
 * @time O(rows × columns + k)
 * @space O(rows × columns)
 */
export function fromCoordinateList(
  entries: readonly MatrixEntry[],
  rows: number,
  columns: number,
): number[][] {
  const matrix = makeMatrix(rows, columns, 0);
  for (const { row, column, value } of entries) {
    requireCell(row, column, rows, columns);
    matrix[row][column] += value;
  }
  return matrix;
}

/**
 * Throws unless a matrix of this shape has the cell.
 *
 * @time O(1)
 * @space O(1)
 */
export function requireCell(
  row: number,
  column: number,
  rows: number,
  columns: number,
): void {
  const isWhole = Number.isInteger(row) && Number.isInteger(column);
  const isInside = row >= 0 && row < rows && column >= 0 && column < columns;
  if (!isWhole || !isInside) {
    throw new RangeError(`The matrix has no row ${row}, column ${column}.`);
  }
}

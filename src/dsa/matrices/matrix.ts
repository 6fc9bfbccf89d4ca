import { requireWhole } from '../array-internals/require-whole.ts';

/** Rows of cells that a function promises not to change. */
export type ReadonlyMatrix<T = number> = readonly (readonly T[])[];

/**
 * A matrix with `value` in every cell, and a separate array for every row.
 *
 * @time O(rows × columns)
 * @space O(rows × columns)
 */
export function makeMatrix<T>(rows: number, columns: number, value: T): T[][] {
  requireWhole('The number of rows', rows);
  requireWhole('The number of columns', columns);
  const matrix: T[][] = [];
  for (let row = 0; row < rows; row++) {
    matrix.push(new Array<T>(columns).fill(value));
  }
  return matrix;
}

/**
 * The numbers of rows and of columns. Throws if the rows differ in length.
 *
 * @time O(rows)
 * @space O(1)
 */
export function matrixShape(matrix: ReadonlyMatrix<unknown>): [number, number] {
  const columns = matrix.length === 0 ? 0 : matrix[0].length;
  for (const cells of matrix) {
    if (cells.length !== columns) {
      throw new RangeError('Every row must have the same length.');
    }
  }
  return [matrix.length, columns];
}

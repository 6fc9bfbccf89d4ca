import { matrixShape, type ReadonlyMatrix } from './matrix.ts';

/**
 * A new matrix whose rows are the columns of this one.
 *
 * @time O(rows × columns)
 * @space O(rows × columns)
 */
export function transposed<T>(matrix: ReadonlyMatrix<T>): T[][] {
  const [rows, columns] = matrixShape(matrix);
  const flipped: T[][] = [];
  for (let column = 0; column < columns; column++) {
    const cells: T[] = [];
    for (let row = 0; row < rows; row++) {
      cells.push(matrix[row][column]);
    }
    flipped.push(cells);
  }
  return flipped;
}

/**
 * Turns the rows of an n × n matrix into its columns. Throws if it is not
 * square.
 *
 * @time O(n²)
 * @space O(1)
 */
export function transposeInPlace<T>(matrix: T[][]): void {
  const [rows, columns] = matrixShape(matrix);
  if (rows !== columns) throw new RangeError('The matrix must be square.');
  for (let row = 0; row < rows; row++) {
    for (let column = row + 1; column < columns; column++) {
      const above = matrix[row][column];
      matrix[row][column] = matrix[column][row];
      matrix[column][row] = above;
    }
  }
}

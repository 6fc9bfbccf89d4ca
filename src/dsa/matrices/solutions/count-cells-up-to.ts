import type { ReadonlyMatrix } from '../matrix.ts';

/**
 * How many cells hold `limit` or less. The matrix must be rectangular, with
 * every row and every column in order.
 *
 * @time O(rows + columns)
 * @space O(1)
 */
export function countCellsUpTo(matrix: ReadonlyMatrix, limit: number): number {
  if (Number.isNaN(limit)) {
    throw new RangeError('NaN has no place in order.');
  }
  let width = matrix.length === 0 ? 0 : matrix[0].length;
  let count = 0;
  for (const cells of matrix) {
    while (width > 0 && cells[width - 1] > limit) width--;
    count += width;
  }
  return count;
}

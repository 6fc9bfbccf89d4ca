import { matrixShape, type ReadonlyMatrix } from './matrix.ts';
import { transposed } from './transpose.ts';

/**
 * The cells in spiral order, by taking the top row and turning what is left.
 * The costs are for an n × n matrix.
 *
 * @time O(n³)
 * @space O(n²)
 */
export function spiralByPeeling(matrix: ReadonlyMatrix): number[] {
  matrixShape(matrix); // Refuses rows of different lengths.
  const order: number[] = [];
  let rest = matrix;
  while (rest.length > 0) {
    for (const cell of rest[0]) order.push(cell);
    rest = transposed(rest.slice(1)).reverse();
  }
  return order;
}

import { makeMatrix } from '../matrix.ts';
import { spiralOrder } from '../spiral-order.ts';

/**
 * A matrix that holds 1, 2, 3 and so on in spiral order.
 *
 * @time O(rows × columns)
 * @space O(rows × columns)
 */
export function numberedSpiral(rows: number, columns: number): number[][] {
  const matrix = makeMatrix(rows, columns, 0);
  const indexes = matrix.map((cells, row) =>
    cells.map((_, column) => row * columns + column),
  );
  let number = 1;
  for (const index of spiralOrder(indexes)) {
    matrix[Math.floor(index / columns)][index % columns] = number;
    number++;
  }
  return matrix;
}

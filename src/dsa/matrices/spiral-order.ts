import { matrixShape, type ReadonlyMatrix } from './matrix.ts';

/**
 * The cells clockwise from the top left corner, one layer after another. The
 * result is all the space that it takes.
 *
 * @time O(rows × columns)
 * @space O(rows × columns)
 */
export function spiralOrder(matrix: ReadonlyMatrix): number[] {
  const [rows, columns] = matrixShape(matrix);
  const order: number[] = [];
  for (let layer = 0; 2 * layer < Math.min(rows, columns); layer++) {
    const [top, bottom] = [layer, rows - 1 - layer];
    const [left, right] = [layer, columns - 1 - layer];
    for (let column = left; column <= right; column++) {
      order.push(matrix[top][column]);
    }
    for (let row = top + 1; row <= bottom; row++) {
      order.push(matrix[row][right]);
    }
    // A single row or column has no way back.
    if (top === bottom || left === right) break;
    for (let column = right - 1; column >= left; column--) {
      order.push(matrix[bottom][column]);
    }
    for (let row = bottom - 1; row > top; row--) {
      order.push(matrix[row][left]);
    }
  }
  return order;
}

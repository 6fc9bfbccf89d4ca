import { binarySearch } from '../searching/binary-search.ts';
import type { GridCell } from './grid-cells.ts';
import type { ReadonlyMatrix } from './matrix.ts';

/**
 * A cell that holds `target`, or null, found by reading every cell.
 *
 * @time O(rows × columns) worst: the target is absent
 * @space O(1)
 */
export function scanMatrix(
  matrix: ReadonlyMatrix,
  target: number,
): GridCell | null {
  for (let row = 0; row < matrix.length; row++) {
    const column = matrix[row].indexOf(target);
    if (column !== -1) return [row, column];
  }
  return null;
}

/**
 * A cell that holds `target`, or null. Every row must be in order.
 *
 * @time O(rows × log columns) worst: the target is absent
 * @space O(1)
 */
export function searchEachRow(
  matrix: ReadonlyMatrix,
  target: number,
): GridCell | null {
  for (let row = 0; row < matrix.length; row++) {
    const column = binarySearch(matrix[row], target);
    if (column !== -1) return [row, column];
  }
  return null;
}

/**
 * A cell that holds `target`, or null. The matrix must be rectangular, with
 * every row and every column in order.
 *
 * @time O(rows + columns) worst: the walk ends at the bottom left
 * @space O(1)
 */
export function staircaseSearch(
  matrix: ReadonlyMatrix,
  target: number,
): GridCell | null {
  let row = 0;
  let column = matrix.length === 0 ? -1 : matrix[0].length - 1;
  while (row < matrix.length && column >= 0) {
    const value = matrix[row][column];
    if (value === target) return [row, column];
    if (value > target) {
      column--;
    } else {
      row++;
    }
  }
  return null;
}

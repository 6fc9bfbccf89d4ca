import { transposeInPlace } from '../transpose.ts';

/**
 * Gives an n × n matrix a quarter turn clockwise, in place.
 *
 * @time O(n²)
 * @space O(1)
 */
export function turnClockwise(matrix: number[][]): void {
  transposeInPlace(matrix);
  for (const cells of matrix) cells.reverse();
}

import { requireWhole } from '../../array-internals/require-whole.ts';
import type { ReadonlyMatrix } from '../matrix.ts';
import { multiplyMatrices } from '../multiply-matrices.ts';

/**
 * The product of n copies of a square matrix, with each cell reduced to its
 * remainder. Cells must be whole, not negative, and below the modulus, and
 * side × modulus² must be a safe integer.
 *
 * @time O(side³ × log n)
 * @space O(side²)
 */
export function matrixPowerModulo(
  matrix: ReadonlyMatrix,
  exponent: number,
  modulus: number,
): number[][] {
  requireWhole('The exponent', exponent);
  requireWhole('The modulus', modulus, 2);
  const times = (left: ReadonlyMatrix, right: ReadonlyMatrix): number[][] =>
    multiplyMatrices(left, right).map((cells) =>
      cells.map((cell) => cell % modulus),
    );
  let result: number[][] = matrix.map((_, row) =>
    matrix.map((_, column) => (row === column ? 1 : 0)),
  );
  let squared = matrix;
  for (let left = exponent; left > 0; left = Math.floor(left / 2)) {
    if (left % 2 === 1) result = times(result, squared);
    squared = times(squared, squared);
  }
  return result;
}

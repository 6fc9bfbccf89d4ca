import type { CompressedRows } from './compressed-rows.ts';
import type { ReadonlyMatrix } from './matrix.ts';

/**
 * The dot product of each row with the vector, zeros included.
 *
 * @time O(rows × columns)
 * @space O(rows)
 */
export function denseTimesVector(
  matrix: ReadonlyMatrix,
  vector: readonly number[],
): number[] {
  const totals: number[] = [];
  for (const cells of matrix) {
    requireVectorOf(cells.length, vector);
    let total = 0;
    for (let column = 0; column < cells.length; column++) {
      total += cells[column] * vector[column];
    }
    totals.push(total);
  }
  return totals;
}

/**
 * The dot product of each row with the vector, from the k stored cells alone.
 *
 * @time O(rows + k)
 * @space O(rows)
 */
export function compressedTimesVector(
  { width, starts, columns, values }: CompressedRows,
  vector: readonly number[],
): number[] {
  requireVectorOf(width, vector);
  const totals = new Array<number>(starts.length - 1).fill(0);
  for (let row = 0; row < totals.length; row++) {
    for (let place = starts[row]; place < starts[row + 1]; place++) {
      totals[row] += values[place] * vector[columns[place]];
    }
  }
  return totals;
}

function requireVectorOf(length: number, vector: readonly number[]): void {
  if (vector.length !== length) {
    throw new RangeError(`The vector must have ${length} numbers.`);
  }
}

import { matrixShape, type ReadonlyMatrix } from './matrix.ts';

/**
 * The rows of `left`, the size that both share, and the columns of `right`.
 * Throws if the two cannot be multiplied.
 *
 * @time O(rows)
 * @space O(1)
 */
export function productShape(
  left: ReadonlyMatrix,
  right: ReadonlyMatrix,
): [rows: number, shared: number, columns: number] {
  const [rows, leftColumns] = matrixShape(left);
  const [shared, columns] = matrixShape(right);
  if (leftColumns !== shared) {
    throw new RangeError(
      `The columns on the left (${leftColumns}) must match ` +
        `the rows on the right (${shared}).`,
    );
  }
  return [rows, shared, columns];
}

import { requireWhole } from '../../array-internals/require-whole.ts';
import { cellOfIndex } from '../flat-index.ts';
import { makeMatrix, matrixShape, type ReadonlyMatrix } from '../matrix.ts';

/**
 * The same n cells, in reading order, in rows of `width`. Throws if they do not
 * fill whole rows.
 *
 * @time O(n)
 * @space O(n)
 */
export function reshapeMatrix(
  matrix: ReadonlyMatrix,
  width: number,
): number[][] {
  requireWhole('The width', width, 1);
  const [rows, columns] = matrixShape(matrix);
  const count = rows * columns;
  if (count % width !== 0) {
    throw new RangeError(`${count} cells do not fill rows of ${width}.`);
  }
  const reshaped = makeMatrix(count / width, width, 0);
  for (let index = 0; index < count; index++) {
    const [oldRow, oldColumn] = cellOfIndex(index, columns);
    const [newRow, newColumn] = cellOfIndex(index, width);
    reshaped[newRow][newColumn] = matrix[oldRow][oldColumn];
  }
  return reshaped;
}

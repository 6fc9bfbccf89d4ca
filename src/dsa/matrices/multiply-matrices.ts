import { makeMatrix, type ReadonlyMatrix } from './matrix.ts';
import { productShape } from './product-shape.ts';

/**
 * The matrix product, finishing one cell at a time.
 *
 * @time O(rows × shared × columns)
 * @space O(rows × columns)
 */
export function multiplyMatrices(
  left: ReadonlyMatrix,
  right: ReadonlyMatrix,
): number[][] {
  const [rows, shared, columns] = productShape(left, right);
  const product = makeMatrix(rows, columns, 0);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      for (let term = 0; term < shared; term++) {
        product[row][column] += left[row][term] * right[term][column];
      }
    }
  }
  return product;
}

/**
 * The matrix product, with an inner loop that only moves along rows.
 *
 * @time O(rows × shared × columns)
 * @space O(rows × columns)
 */
export function multiplyAlongRows(
  left: ReadonlyMatrix,
  right: ReadonlyMatrix,
): number[][] {
  const [rows, shared, columns] = productShape(left, right);
  const product = makeMatrix(rows, columns, 0);
  for (let row = 0; row < rows; row++) {
    for (let term = 0; term < shared; term++) {
      for (let column = 0; column < columns; column++) {
        product[row][column] += left[row][term] * right[term][column];
      }
    }
  }
  return product;
}

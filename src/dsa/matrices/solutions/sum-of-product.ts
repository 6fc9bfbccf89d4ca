import type { ReadonlyMatrix } from '../matrix.ts';
import { productShape } from '../product-shape.ts';

/**
 * The sum of all the cells of a matrix product, without forming the product.
 *
 * @time O(shared × (rows + columns))
 * @space O(1)
 */
export function sumOfProduct(
  left: ReadonlyMatrix,
  right: ReadonlyMatrix,
): number {
  const [, shared] = productShape(left, right);
  let total = 0;
  for (let term = 0; term < shared; term++) {
    let columnSum = 0;
    for (const cells of left) columnSum += cells[term];
    let rowSum = 0;
    for (const cell of right[term]) rowSum += cell;
    total += columnSum * rowSum;
  }
  return total;
}

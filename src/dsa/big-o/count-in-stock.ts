import { binarySearch } from '../searching/binary-search.ts';

/**
 * How many of the n `wanted` codes are among the m in `stock`, which is in
 * order.
 *
 * @time O(n log m)
 * @space O(1)
 */
export function countInStock(
  wanted: readonly number[],
  stock: readonly number[],
): number {
  let count = 0;
  for (const code of wanted) {
    if (binarySearch(stock, code) !== -1) count++;
  }
  return count;
}

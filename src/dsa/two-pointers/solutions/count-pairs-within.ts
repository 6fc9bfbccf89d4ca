/**
 * How many pairs of cells in an ordered array add up to at most `limit`.
 *
 * @time O(n)
 * @space O(1)
 */
export function countPairsWithin(
  items: readonly number[],
  limit: number,
): number {
  let count = 0;
  let left = 0;
  let right = items.length - 1;
  while (left < right) {
    if (items[left] + items[right] <= limit) {
      count += right - left;
      left++;
    } else {
      right--;
    }
  }
  return count;
}

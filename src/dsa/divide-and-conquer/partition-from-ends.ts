import { swap } from '../arrays/swap.ts';

/**
 * Partitions the cells from `low` to `high`, at least one, around the last of
 * them, and returns the index where that pivot ends up. Nothing before it is
 * larger and nothing after it is smaller. Ties can go to either side.
 *
 * @time O(n)
 * @space O(1)
 */
export function partitionFromEnds(
  items: number[],
  low: number,
  high: number,
): number {
  if (!(low in items && high in items) || low > high) {
    throw new RangeError(`There are no cells from ${low} to ${high}.`);
  }
  const pivot = items[high];
  let left = low;
  let right = high - 1;
  while (left <= right) {
    if (items[left] < pivot) {
      left++;
    } else if (items[right] > pivot) {
      right--;
    } else {
      swap(items, left, right);
      left += 1;
      right -= 1;
    }
  }
  swap(items, left, high);
  return left;
}

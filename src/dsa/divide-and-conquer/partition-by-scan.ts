import { swap } from '../arrays/swap.ts';

/**
 * Partitions the cells from `low` to `high`, at least one, around the last of
 * them, and returns the index where that pivot ends up. Smaller items go before
 * it and all others, ties included, after it.
 *
 * @time O(n)
 * @space O(1)
 */
export function partitionByScan(
  items: number[],
  low: number,
  high: number,
): number {
  if (!(low in items && high in items) || low > high) {
    throw new RangeError(`There are no cells from ${low} to ${high}.`);
  }
  const pivot = items[high];
  let boundary = low;
  for (let index = low; index < high; index++) {
    if (items[index] < pivot) {
      swap(items, boundary, index);
      boundary++;
    }
  }
  swap(items, boundary, high);
  return boundary;
}

import { quicksort } from '../divide-and-conquer/quicksort.ts';

/**
 * Whether any value occurs twice, found by sorting `items` in place and then
 * comparing neighbors.
 *
 * @time O(n log n) average
 * @space O(log n)
 */
export function hasDuplicateBySorting(items: number[]): boolean {
  quicksort(items);
  for (let index = 1; index < items.length; index++) {
    if (items[index] === items[index - 1]) return true;
  }
  return false;
}

import { mergeSorted } from './merge-sorted.ts';

/**
 * A new array of the same items, smallest first. Stable.
 *
 * @time O(n log n)
 * @space O(n)
 */
export function mergeSort(items: readonly number[]): number[] {
  if (items.length <= 1) return [...items];
  const middle = Math.floor(items.length / 2);
  const left = mergeSort(items.slice(0, middle));
  const right = mergeSort(items.slice(middle));
  return mergeSorted(left, right);
}

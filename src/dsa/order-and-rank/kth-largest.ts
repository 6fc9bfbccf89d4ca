import { quickselect } from '../divide-and-conquer/quickselect.ts';
import { largestOfStream } from './largest-of-stream.ts';

/**
 * The kth largest item, where k = 1 is the largest and duplicates each count.
 *
 * @time O(n log n)
 * @space O(n)
 */
export function kthLargestBySorting(
  items: readonly number[],
  k: number,
): number {
  checkPlace(items, k);
  const falling = items.toSorted((a, b) => b - a);
  return falling[k - 1];
}

/**
 * The kth largest item, holding only `k` items at a time.
 *
 * @time O(n log k) worst: every item is larger than the one before
 * @space O(k)
 */
export function kthLargestByHeap(items: readonly number[], k: number): number {
  checkPlace(items, k);
  return largestOfStream(items, k)[k - 1];
}

/**
 * The kth largest item, found by partitioning a copy of the array.
 *
 * @time O(n) average: over its random choices, on any input
 * @time O(n²) worst, derived: every pivot rules out only itself
 * @space O(n)
 */
export function kthLargestByQuickselect(
  items: readonly number[],
  k: number,
): number {
  checkPlace(items, k);
  return quickselect([...items], items.length - k);
}

function checkPlace(items: readonly number[], k: number): void {
  if (!Number.isInteger(k) || k < 1 || k > items.length) {
    throw new RangeError(`k must be from 1 to ${items.length}, not ${k}.`);
  }
}

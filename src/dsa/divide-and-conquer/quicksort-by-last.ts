import { partitionFromEnds } from './partition-from-ends.ts';

/**
 * Sorts in place, taking the last item of each range as its pivot. It is here
 * to show the worst case: a long sorted array overflows the call stack.
 *
 * @time O(n log n) average: the items are in random order
 * @time O(n²) worst: the items are already sorted
 * @space O(log n) average
 * @space O(n) worst
 */
export function quicksortByLast(
  items: number[],
  low = 0,
  high = items.length - 1,
): void {
  if (low >= high) return;
  const split = partitionFromEnds(items, low, high);
  quicksortByLast(items, low, split - 1);
  quicksortByLast(items, split + 1, high);
}

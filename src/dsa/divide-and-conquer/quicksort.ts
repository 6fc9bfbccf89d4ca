import { partitionFromEnds } from './partition-from-ends.ts';
import { pickRandomPivot } from './random-pivot.ts';

/**
 * Sorts in place, smallest first, around random pivots. Not stable.
 *
 * @time O(n log n) average: over its random choices, on any input
 * @time O(n²) worst, derived: every pivot is the smallest or the largest
 * @space O(log n)
 */
export function quicksort(items: number[]): void {
  quicksortRange(items, 0, items.length - 1);
}

function quicksortRange(items: number[], low: number, high: number): void {
  while (low < high) {
    pickRandomPivot(items, low, high);
    const split = partitionFromEnds(items, low, high);
    // Only the smaller side gets a call, which keeps the stack shallow.
    if (split - low < high - split) {
      quicksortRange(items, low, split - 1);
      low = split + 1;
    } else {
      quicksortRange(items, split + 1, high);
      high = split - 1;
    }
  }
}

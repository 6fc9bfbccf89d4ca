import { checkWindowItems } from './window-checks.ts';

/**
 * The first and last index of the shortest subarray whose sum is at least
 * `target`, or null if there is none. Of equally short ones it gives the
 * earliest. No item may be negative.
 *
 * @time O(n)
 * @space O(1)
 */
export function shortestWindowReaching(
  items: readonly number[],
  target: number,
): [number, number] | null {
  checkWindowItems(items);
  let best: [number, number] | null = null;
  let sum = 0;
  let left = 0;
  for (let right = 0; right < items.length; right++) {
    sum += items[right];
    while (left <= right && sum >= target) {
      if (best === null || right - left < best[1] - best[0]) {
        best = [left, right];
      }
      sum -= items[left];
      left++;
    }
  }
  return best;
}

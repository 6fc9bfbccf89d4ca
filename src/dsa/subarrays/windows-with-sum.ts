import { checkWindowItems } from './window-checks.ts';

/**
 * The first and last index of all w subarrays that add up to `target`. The
 * items are whole numbers, and none may be negative.
 *
 * @time O(n + w)
 * @space O(w)
 */
export function windowsWithSum(
  items: readonly number[],
  target: number,
): [number, number][] {
  checkWindowItems(items);
  const windows: [number, number][] = [];
  let sum = 0;
  let left = 0;
  for (let right = 0; right < items.length; right++) {
    sum += items[right];
    while (left <= right && sum > target) {
      sum -= items[left];
      left++;
    }
    if (sum !== target) continue;
    for (let start = left; start <= right; start++) {
      windows.push([start, right]);
      // Leaving out a zero keeps the sum. Leaving out anything else does not.
      if (items[start] !== 0) break;
    }
  }
  return windows;
}

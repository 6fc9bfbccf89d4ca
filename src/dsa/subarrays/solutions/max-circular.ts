import { maxSubarrayKadane } from '../kadane.ts';

/**
 * The largest sum of 1 to n neighboring items, where the last item and the
 * first are neighbors too. Throws if the array is empty.
 *
 * @time O(n)
 * @space O(n)
 */
export function maxCircularSum(items: readonly number[]): number {
  const straight = maxSubarrayKadane(items).sum;
  if (straight < 0) return straight;
  let total = 0;
  for (const item of items) total += item;
  const worst = -maxSubarrayKadane(items.map((item) => -item)).sum;
  return Math.max(straight, total - worst);
}

/**
 * The length of the shortest subarray whose removal leaves the other items in
 * order. It is 0 if they are in order already.
 *
 * @time O(n)
 * @space O(1)
 */
export function shortestRemovalToOrder(items: readonly number[]): number {
  let right = items.length - 1;
  while (right > 0 && items[right - 1] <= items[right]) right--;
  if (right <= 0) return 0;

  // Keep the items up to `left`, and those from `right` on.
  let best = right;
  for (let left = 0; left === 0 || items[left - 1] <= items[left]; left++) {
    while (right < items.length && items[right] < items[left]) right++;
    best = Math.min(best, right - left - 1);
  }
  return best;
}

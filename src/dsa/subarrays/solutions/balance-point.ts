/**
 * The first index at which the items before it and the items after it have
 * equal sums, or -1 if there is none.
 *
 * @time O(n)
 * @space O(1)
 */
export function balancePoint(items: readonly number[]): number {
  let total = 0;
  for (const item of items) total += item;
  let before = 0;
  for (let index = 0; index < items.length; index++) {
    const after = total - before - items[index];
    if (before === after) return index;
    before += items[index];
  }
  return -1;
}

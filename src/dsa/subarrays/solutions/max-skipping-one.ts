/**
 * The largest sum of a subarray from which one item may be left out, with at
 * least one item remaining. Throws if the array is empty.
 *
 * @time O(n)
 * @space O(1)
 */
export function maxSumSkippingOne(items: readonly number[]): number {
  if (items.length === 0) throw new RangeError('The array is empty.');
  let unbroken = -Infinity;
  let withSkip = -Infinity;
  let best = -Infinity;
  for (const item of items) {
    withSkip = Math.max(withSkip + item, unbroken);
    unbroken = Math.max(unbroken + item, item);
    best = Math.max(best, unbroken, withSkip);
  }
  return best;
}

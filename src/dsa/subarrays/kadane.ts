/** A subarray by its first and last index, with its sum. */
export interface SummedSubarray {
  from: number;
  to: number;
  sum: number;
}

/**
 * A subarray of at least one item with the largest sum. Of several it gives
 * the one that ends first, at its longest. Throws if the array is empty.
 *
 * @time O(n)
 * @space O(1)
 */
export function maxSubarrayKadane(items: readonly number[]): SummedSubarray {
  if (items.length === 0) throw new RangeError('The array is empty.');
  let best = { from: 0, to: 0, sum: items[0] };
  let from = 0;
  let sum = items[0];
  for (let to = 1; to < items.length; to++) {
    if (sum < 0) {
      from = to;
      sum = items[to];
    } else {
      sum += items[to];
    }
    if (sum > best.sum) best = { from, to, sum };
  }
  return best;
}

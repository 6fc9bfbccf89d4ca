import type { SummedSubarray } from './kadane.ts';

/**
 * A subarray of at least one item with the largest sum. It adds up every
 * subarray from scratch. Throws if the array is empty.
 *
 * @time O(n³)
 * @space O(1)
 */
export function maxSubarrayByRecounting(
  items: readonly number[],
): SummedSubarray {
  if (items.length === 0) throw new RangeError('The array is empty.');
  let best = { from: 0, to: 0, sum: items[0] };
  for (let from = 0; from < items.length; from++) {
    for (let to = from; to < items.length; to++) {
      let sum = 0;
      for (let index = from; index <= to; index++) sum += items[index];
      if (sum > best.sum) best = { from, to, sum };
    }
  }
  return best;
}

/**
 * A subarray of at least one item with the largest sum. It extends a running
 * sum from every start. Throws if the array is empty.
 *
 * @time O(n²)
 * @space O(1)
 */
export function maxSubarrayByExtending(
  items: readonly number[],
): SummedSubarray {
  if (items.length === 0) throw new RangeError('The array is empty.');
  let best = { from: 0, to: 0, sum: items[0] };
  for (let from = 0; from < items.length; from++) {
    let sum = 0;
    for (let to = from; to < items.length; to++) {
      sum += items[to];
      if (sum > best.sum) best = { from, to, sum };
    }
  }
  return best;
}

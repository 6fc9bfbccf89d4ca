import { mergeSorted } from '../divide-and-conquer/merge-sorted.ts';

/**
 * The median of two ordered arrays together. Throws if both are empty.
 *
 * @time O(m + n)
 * @space O(m + n)
 */
export function medianOfTwoByMerging(
  first: readonly number[],
  second: readonly number[],
): number {
  const all = mergeSorted(first, second);
  if (all.length === 0) throw new RangeError('Both arrays are empty.');
  const middle = Math.floor(all.length / 2);
  if (all.length % 2 === 1) return all[middle];
  return (all[middle - 1] + all[middle]) / 2;
}

/**
 * The same median, found by searching for the place to cut the shorter array.
 *
 * @time O(log min(m, n))
 * @space O(1)
 */
export function medianOfTwoByCut(
  first: readonly number[],
  second: readonly number[],
): number {
  const total = first.length + second.length;
  if (total === 0) throw new RangeError('Both arrays are empty.');
  const shorter = first.length <= second.length ? first : second;
  const longer = first.length <= second.length ? second : first;

  let low = 0;
  let high = shorter.length;
  while (low <= high) {
    const cut = Math.floor((low + high) / 2);
    const otherCut = Math.ceil(total / 2) - cut;
    const before = shorter[cut - 1] ?? -Infinity;
    const after = shorter[cut] ?? Infinity;
    const otherBefore = longer[otherCut - 1] ?? -Infinity;
    const otherAfter = longer[otherCut] ?? Infinity;

    if (before > otherAfter) {
      high = cut - 1;
    } else if (otherBefore > after) {
      low = cut + 1;
    } else {
      const lowerTop = Math.max(before, otherBefore);
      if (total % 2 === 1) return lowerTop;
      return (lowerTop + Math.min(after, otherAfter)) / 2;
    }
  }
  throw new RangeError('Both arrays must be in order.');
}

/**
 * The kth smallest of the n items in two ordered arrays, where k = 1 is the
 * smallest and duplicates each count.
 *
 * @time O(log n)
 * @space O(1)
 */
export function kthSmallestOfTwo(
  first: readonly number[],
  second: readonly number[],
  k: number,
): number {
  const total = first.length + second.length;
  if (!Number.isInteger(k) || k < 1 || k > total) {
    throw new RangeError(`k must be from 1 to ${total}, not ${k}.`);
  }
  let low = Math.max(0, k - second.length);
  let high = Math.min(k, first.length);
  while (low < high) {
    const cut = Math.floor((low + high) / 2);
    if (second[k - cut - 1] > first[cut]) {
      low = cut + 1;
    } else {
      high = cut;
    }
  }
  const before = first[low - 1] ?? -Infinity;
  const otherBefore = second[k - low - 1] ?? -Infinity;
  return Math.max(before, otherBefore);
}

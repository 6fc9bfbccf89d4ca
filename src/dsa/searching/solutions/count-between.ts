/**
 * How many items of an ordered array of whole numbers lie from `least` to
 * `most`, both included.
 *
 * @time O(log n)
 * @space O(1)
 */
export function countBetween(
  items: readonly number[],
  least: number,
  most: number,
): number {
  if (Number.isNaN(least) || Number.isNaN(most)) {
    throw new RangeError('NaN has no place in order.');
  }
  if (least > most) return 0;
  return countBelow(items, Math.floor(most) + 1) - countBelow(items, least);
}

function countBelow(items: readonly number[], limit: number): number {
  let low = 0;
  let high = items.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (items[middle] < limit) {
      low = middle + 1;
    } else {
      high = middle - 1;
    }
  }
  return low;
}

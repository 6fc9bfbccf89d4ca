/**
 * The index of the smallest item in an ordered array that has been rotated,
 * or 0 if it is empty. The items must all be different.
 *
 * @time O(log n)
 * @space O(1)
 */
export function rotationStart(items: readonly number[]): number {
  let low = 0;
  let high = items.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (items[middle] > items[high]) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

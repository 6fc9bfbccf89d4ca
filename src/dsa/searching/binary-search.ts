/**
 * An index of `target` in an ordered array, or -1 if it is absent.
 *
 * @time O(1) best: the target is the middle item
 * @time O(log n) worst: the target is larger than every item
 * @space O(1)
 */
export function binarySearch(items: readonly number[], target: number): number {
  let low = 0;
  let high = items.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    const item = items[middle];
    if (item === target) return middle;
    if (item < target) {
      low = middle + 1;
    } else {
      high = middle - 1;
    }
  }
  return -1;
}

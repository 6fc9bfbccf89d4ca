/**
 * The first index of `target` in an ordered array, or -1 if it is absent.
 *
 * @time O(log n)
 * @space O(1)
 */
export function firstMatch(items: readonly number[], target: number): number {
  let found = -1;
  let low = 0;
  let high = items.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (items[middle] === target) found = middle;
    if (items[middle] < target) {
      low = middle + 1;
    } else {
      high = middle - 1;
    }
  }
  return found;
}

/**
 * The last index of `target` in an ordered array, or -1 if it is absent.
 *
 * @time O(log n)
 * @space O(1)
 */
export function lastMatch(items: readonly number[], target: number): number {
  let found = -1;
  let low = 0;
  let high = items.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (items[middle] === target) found = middle;
    if (items[middle] <= target) {
      low = middle + 1;
    } else {
      high = middle - 1;
    }
  }
  return found;
}

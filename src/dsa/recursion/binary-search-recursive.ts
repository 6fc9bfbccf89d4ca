/**
 * An index of `target` in an ordered array, or -1 if it is absent. `low` and
 * `high` limit the search to part of the array.
 *
 * @time O(log n)
 * @space O(log n)
 */
export function binarySearchRecursive(
  items: readonly number[],
  target: number,
  low = 0,
  high = items.length - 1,
): number {
  if (low > high) return -1;
  if (!Number.isInteger(low) || !Number.isInteger(high) || low < 0) {
    throw new RangeError(`Cannot search from index ${low} to ${high}.`);
  }
  const middle = Math.floor((low + high) / 2);
  if (items[middle] === target) return middle;
  if (items[middle] < target) {
    return binarySearchRecursive(items, target, middle + 1, high);
  }
  return binarySearchRecursive(items, target, low, middle - 1);
}

/**
 * The index of `target` in an ordered array that has been rotated, or -1 if it
 * is absent. The items must all be different.
 *
 * @time O(log n)
 * @space O(1)
 */
export function searchRotated(
  items: readonly number[],
  target: number,
): number {
  let low = 0;
  let high = items.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (items[middle] === target) return middle;
    if (belongsLeft(target, items[low], items[middle], items[high])) {
      high = middle - 1;
    } else {
      low = middle + 1;
    }
  }
  return -1;
}

/**
 * An index of `target` in an ordered array that has been rotated and may hold
 * duplicates, or -1 if it is absent.
 *
 * @time O(log n) distinct: no two items are equal
 * @time O(n) worst: the items are all equal, and the target is absent
 * @space O(1)
 */
export function searchRotatedWithDuplicates(
  items: readonly number[],
  target: number,
): number {
  let low = 0;
  let high = items.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (items[middle] === target) return middle;
    if (items[low] === items[middle] && items[middle] === items[high]) {
      low++;
      high--;
    } else if (belongsLeft(target, items[low], items[middle], items[high])) {
      high = middle - 1;
    } else {
      low = middle + 1;
    }
  }
  return -1;
}

/** Decides from the first, middle and last values of a rotated range. */
function belongsLeft(
  target: number,
  first: number,
  center: number,
  last: number,
): boolean {
  const leftIsOrdered = first <= center;
  if (leftIsOrdered) return first <= target && target < center;
  const belongsRight = center < target && target <= last;
  return !belongsRight;
}

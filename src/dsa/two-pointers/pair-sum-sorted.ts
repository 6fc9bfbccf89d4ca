/**
 * The indexes of two items of an ordered array that add up to `target`, or
 * null if there are none.
 *
 * @time O(n) worst: no pair has that sum
 * @space O(1)
 */
export function pairSumSorted(
  items: readonly number[],
  target: number,
): [number, number] | null {
  let left = 0;
  let right = items.length - 1;
  while (left < right) {
    const sum = items[left] + items[right];
    if (sum === target) return [left, right];
    if (sum < target) {
      left++;
    } else {
      right--;
    }
  }
  return null;
}

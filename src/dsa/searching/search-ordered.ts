/**
 * The index of the first `target` in an ordered array, or -1. It reads from
 * the front, and stops at the first item that is not smaller.
 *
 * @time O(1) best: the target is smaller than every item
 * @time O(n) worst: the target is larger than every item
 * @space O(1)
 */
export function searchOrdered(
  items: readonly number[],
  target: number,
): number {
  for (let index = 0; index < items.length; index++) {
    if (items[index] === target) return index;
    if (items[index] > target) break;
  }
  return -1;
}

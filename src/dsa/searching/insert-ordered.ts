/**
 * Adds `value` to an ordered array, in place, and returns its index. It goes
 * after any items that equal it.
 *
 * @time O(1) best: the value belongs at the end
 * @time O(n) worst: the value belongs at the front
 * @space O(1)
 */
export function insertOrdered(items: number[], value: number): number {
  let gap = items.length;
  while (gap > 0 && items[gap - 1] > value) {
    items[gap] = items[gap - 1];
    gap--;
  }
  items[gap] = value;
  return gap;
}

/**
 * Replaces the item at `index` with `value`, in place, and keeps the array in
 * order. Throws if the array has no such index.
 *
 * @time O(n) worst: the item has to cross the whole array
 * @space O(1)
 */
export function updateOrdered(
  items: number[],
  index: number,
  value: number,
): void {
  if (!Number.isInteger(index) || index < 0 || index >= items.length) {
    throw new RangeError(`There is no index ${index} in this array.`);
  }
  let gap = index;
  while (gap > 0 && items[gap - 1] > value) {
    items[gap] = items[gap - 1];
    gap--;
  }
  while (gap < items.length - 1 && items[gap + 1] < value) {
    items[gap] = items[gap + 1];
    gap++;
  }
  items[gap] = value;
}

/**
 * The item at `index`. Throws if the array has no such index.
 *
 * @time O(1)
 * @space O(1)
 */
export function readAt<T>(items: readonly T[], index: number): T {
  checkIndex(index, items.length - 1);
  return items[index];
}

/**
 * Puts `value` at `index`, and shifts the items from there on to the right.
 * Throws unless the index is from 0 to the array's length.
 *
 * @time O(1) best: inserting at the end
 * @time O(n) worst: inserting at the front
 * @space O(1)
 */
export function insertAt<T>(items: T[], index: number, value: T): void {
  checkIndex(index, items.length);
  let gap = items.length;
  while (gap > index) {
    items[gap] = items[gap - 1];
    gap--;
  }
  items[gap] = value;
}

/**
 * Removes the item at `index`, and shifts the later items to the left.
 * Throws if the array has no such index.
 *
 * @time O(1) best: deleting the last item
 * @time O(n) worst: deleting the first item
 * @space O(1)
 */
export function deleteAt<T>(items: T[], index: number): void {
  checkIndex(index, items.length - 1);
  let gap = index;
  while (gap < items.length - 1) {
    items[gap] = items[gap + 1];
    gap++;
  }
  items.pop();
}

function checkIndex(index: number, largest: number): void {
  if (!Number.isInteger(index) || index < 0 || index > largest) {
    throw new RangeError(`There is no index ${index} in this array.`);
  }
}

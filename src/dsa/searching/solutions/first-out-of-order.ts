/**
 * The index of the first item that is smaller than the one before it, or -1
 * if the array is in order.
 *
 * @time O(n) worst: the array is in order
 * @space O(1)
 */
export function firstOutOfOrder(items: readonly number[]): number {
  for (let index = 1; index < items.length; index++) {
    if (items[index] < items[index - 1]) return index;
  }
  return -1;
}

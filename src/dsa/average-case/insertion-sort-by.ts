/**
 * Sorts `items` in place by the number that `keyOf` gives for each. Items
 * with equal keys keep their order.
 *
 * @time O(n) best: the items are already sorted
 * @time O(n²) worst: the items are in reverse order
 * @space O(1)
 */
export function insertionSortBy<T>(
  items: T[],
  keyOf: (item: T) => number,
): void {
  for (let next = 1; next < items.length; next++) {
    const held = items[next];
    let gap = next;
    while (gap > 0 && keyOf(items[gap - 1]) > keyOf(held)) {
      items[gap] = items[gap - 1];
      gap--;
    }
    items[gap] = held;
  }
}

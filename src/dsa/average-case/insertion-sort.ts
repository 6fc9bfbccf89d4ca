/**
 * Sorts `items` in place, smallest first. Equal items keep their order.
 *
 * @time O(n) best: the items are already sorted
 * @time O(n²) average: the items are in random order
 * @time O(n²) worst: the items are in reverse order
 * @space O(1)
 */
export function insertionSort(items: number[]): void {
  for (let next = 1; next < items.length; next++) {
    const held = items[next];
    let gap = next;
    while (gap > 0 && items[gap - 1] > held) {
      items[gap] = items[gap - 1];
      gap--;
    }
    items[gap] = held;
  }
}

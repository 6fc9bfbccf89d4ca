/**
 * Insertion sort in two stages: search for each item's place, then shift to
 * make room. Sorts `items` in place, and equal items keep their order.
 *
 * @time O(n²)
 * @space O(1)
 */
export function searchThenShiftSort(items: number[]): void {
  for (let next = 1; next < items.length; next++) {
    const held = items[next];
    let place = 0;
    while (place < next && items[place] <= held) place++;
    for (let gap = next; gap > place; gap--) items[gap] = items[gap - 1];
    items[place] = held;
  }
}

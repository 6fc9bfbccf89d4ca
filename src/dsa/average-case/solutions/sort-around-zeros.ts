/**
 * Sorts the items that are not 0, in place. Every 0 stays in its cell.
 *
 * @time O(n²) worst: the items are in reverse order
 * @space O(1)
 */
export function sortAroundZeros(items: number[]): void {
  for (let next = 1; next < items.length; next++) {
    const held = items[next];
    if (held === 0) continue;
    let gap = next;
    for (let left = next - 1; left >= 0; left--) {
      if (items[left] === 0) continue;
      if (items[left] <= held) break;
      items[gap] = items[left];
      gap = left;
    }
    items[gap] = held;
  }
}

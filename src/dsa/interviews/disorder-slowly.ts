/**
 * The first and last index of the shortest subarray whose sorting puts all of
 * `items` in order, or null if they are in order. It compares every pair.
 *
 * @time O(n²)
 * @space O(1)
 */
export function disorderByPairs(
  items: readonly number[],
): [number, number] | null {
  let first = items.length;
  let last = -1;
  for (let later = 1; later < items.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      if (items[earlier] > items[later]) {
        first = Math.min(first, earlier);
        last = later;
      }
    }
  }
  return last === -1 ? null : [first, last];
}

/**
 * The first and last index of the shortest subarray whose sorting puts all of
 * `items` in order, or null if they are in order. It sorts a copy.
 *
 * @time O(n log n)
 * @space O(n)
 */
export function disorderBySorting(
  items: readonly number[],
): [number, number] | null {
  const sorted = items.toSorted((a, b) => a - b);
  const differs = (item: number, index: number): boolean =>
    item !== sorted[index];
  const first = items.findIndex(differs);
  return first === -1 ? null : [first, items.findLastIndex(differs)];
}

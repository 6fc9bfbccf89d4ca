/**
 * The first and last index of the shortest subarray whose sorting puts all of
 * `items` in order, or null if they are in order.
 *
 * @time O(n)
 * @space O(1)
 */
export function disorderSpan(
  items: readonly number[],
): [number, number] | null {
  let last = -1;
  let largest = -Infinity;
  for (let index = 0; index < items.length; index++) {
    if (items[index] < largest) last = index;
    largest = Math.max(largest, items[index]);
  }
  if (last === -1) return null;

  let first = last;
  let smallest = Infinity;
  for (let index = items.length - 1; index >= 0; index--) {
    if (items[index] > smallest) first = index;
    smallest = Math.min(smallest, items[index]);
  }
  return [first, last];
}

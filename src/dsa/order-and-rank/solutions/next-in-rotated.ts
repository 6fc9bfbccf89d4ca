import { rotationStart } from '../rotation-start.ts';

/**
 * The index of the smallest item that is at least `target`, or -1 if there is
 * none, in a rotated ordered array whose items are all different.
 *
 * @time O(log n)
 * @space O(1)
 */
export function nextInRotated(
  items: readonly number[],
  target: number,
): number {
  if (Number.isNaN(target)) {
    throw new RangeError('NaN has no place in order.');
  }
  const start = rotationStart(items);
  let found = -1;
  let low = 0;
  let high = items.length - 1;
  while (low <= high) {
    const rank = Math.floor((low + high) / 2);
    const index = (start + rank) % items.length;
    if (items[index] < target) {
      low = rank + 1;
    } else {
      found = index;
      high = rank - 1;
    }
  }
  return found;
}

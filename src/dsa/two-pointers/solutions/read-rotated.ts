import { rightShiftOf } from '../right-shift.ts';

/**
 * The item that would be at `index` if `items` were rotated right by `k`.
 *
 * @time O(1)
 * @space O(1)
 */
export function readRotated<T>(
  items: readonly T[],
  k: number,
  index: number,
): T {
  if (!Number.isInteger(index) || index < 0 || index >= items.length) {
    throw new RangeError(`The array has no index ${index}.`);
  }
  const shift = rightShiftOf(k, items.length);
  return items[(index - shift + items.length) % items.length];
}

/**
 * The shift, from 0 to `length - 1`, that has the same effect as rotating
 * right by `k` places. A negative `k` rotates left.
 *
 * @time O(1)
 * @space O(1)
 */
export function rightShiftOf(k: number, length: number): number {
  if (!Number.isInteger(k)) {
    throw new RangeError(`Cannot rotate by ${k} places.`);
  }
  if (!Number.isInteger(length) || length < 0) {
    throw new RangeError(`An array cannot have ${length} items.`);
  }
  if (length === 0) return 0;
  return ((k % length) + length) % length;
}

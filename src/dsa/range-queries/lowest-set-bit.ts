/**
 * The largest power of two that divides a whole number from 1 to 2³¹ − 1. For
 * 0, which has no set bit, it is 0.
 *
 * @time O(1)
 * @space O(1)
 */
export function lowestSetBit(number: number): number {
  if (!Number.isInteger(number)) {
    throw new RangeError(`${number} is not a whole number.`);
  }
  return number & -number;
}

/**
 * How often `n` can be halved, rounding down, before it reaches 1. That is
 * log₂ n, rounded down. Throws unless `n` is a positive whole number.
 *
 * @time O(log n)
 * @space O(1)
 */
export function countHalvings(n: number): number {
  if (!Number.isInteger(n) || n < 1) {
    throw new RangeError(`${n} is not a positive whole number.`);
  }
  let halvings = 0;
  let left = n;
  while (left > 1) {
    left = Math.floor(left / 2);
    halvings++;
  }
  return halvings;
}

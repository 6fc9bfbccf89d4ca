/**
 * How many digits it takes to write every number from 1 to `n`, a whole
 * number that is 0 or more.
 *
 * @time O(log n)
 * @space O(1)
 */
export function countShirtDigits(n: number): number {
  if (!Number.isInteger(n) || n < 0) {
    throw new RangeError(`There cannot be ${n} shirts.`);
  }
  let digits = 0;
  for (let place = 1; place <= n; place *= 10) {
    // Every number from `place` on has a digit in this place.
    digits += n - place + 1;
  }
  return digits;
}

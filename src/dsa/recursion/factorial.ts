/**
 * The number of orders in which n things can stand. Throws unless n is a whole
 * number from 0 to 170, past which no `number` is large enough. Results for n
 * above 22 are rounded.
 *
 * @time O(n)
 * @space O(n)
 */
export function factorial(n: number): number {
  if (!Number.isInteger(n) || n < 0 || n > 170) {
    throw new RangeError(`Need a whole number from 0 to 170, not ${n}.`);
  }
  if (n === 0) return 1;
  return n * factorial(n - 1);
}

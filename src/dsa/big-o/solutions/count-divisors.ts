/**
 * How many positive whole numbers divide the positive whole number `n`.
 *
 * @time O(√n)
 * @space O(1)
 */
export function countDivisors(n: number): number {
  if (!Number.isInteger(n) || n < 1) {
    throw new RangeError(`${n} is not a positive whole number.`);
  }
  let count = 0;
  for (let divisor = 1; divisor * divisor <= n; divisor++) {
    if (divisor * divisor === n) {
      count += 1;
    } else if (n % divisor === 0) {
      count += 2;
    }
  }
  return count;
}

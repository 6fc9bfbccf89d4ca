import { requireDigits } from './require-digits.ts';

/**
 * The product of numbers of n and m digits, written as arrays with the highest
 * digit first. The result has no leading zeros, and zero is `[0]`.
 *
 * @time O(n × m)
 * @space O(n + m)
 */
export function multiplyDigits(
  first: readonly number[],
  second: readonly number[],
): number[] {
  requireDigits(first);
  requireDigits(second);
  const product = new Array<number>(first.length + second.length).fill(0);
  for (let lower = second.length - 1; lower >= 0; lower--) {
    for (let upper = first.length - 1; upper >= 0; upper--) {
      const place = upper + lower + 1;
      const sum = product[place] + first[upper] * second[lower];
      product[place] = sum % 10;
      product[place - 1] += Math.floor(sum / 10);
    }
  }
  const start = product.findIndex((digit) => digit !== 0);
  return start === -1 ? [0] : product.slice(start);
}

import { requireDigits } from '../require-digits.ts';

/**
 * The sum of two numbers of at most n digits, written as arrays with the
 * highest digit first and no leading zeros.
 *
 * @time O(n)
 * @space O(n)
 */
export function addDigitArrays(
  first: readonly number[],
  second: readonly number[],
): number[] {
  requireDigits(first);
  requireDigits(second);
  const longest = Math.max(first.length, second.length);
  const digits: number[] = [];
  let carry = 0;
  for (let back = 1; back <= longest; back++) {
    const sum = (first.at(-back) ?? 0) + (second.at(-back) ?? 0) + carry;
    digits.push(sum % 10);
    carry = Math.floor(sum / 10);
  }
  if (carry > 0) digits.push(carry);
  return digits.reverse();
}

/**
 * Throws unless the array holds at least one digit, and only digits.
 *
 * @time O(n)
 * @space O(1)
 */
export function requireDigits(digits: readonly number[]): void {
  if (digits.length === 0) throw new RangeError('A number needs a digit.');
  for (const digit of digits) {
    if (!Number.isInteger(digit) || digit < 0 || digit > 9) {
      throw new RangeError(`${digit} is not a digit.`);
    }
  }
}

/**
 * A whole number n, 0 or more, written with commas between groups of three
 * digits.
 *
 * @time O(log n)
 * @space O(log n)
 */
export function groupDigits(n: number): string {
  if (Math.abs(n) < 1000) return String(n);
  if (!Number.isInteger(n) || n < 0) {
    throw new RangeError(`Need a whole number, 0 or more, not ${n}.`);
  }
  const lastGroup = String(n % 1000).padStart(3, '0');
  return `${groupDigits(Math.floor(n / 1000))},${lastGroup}`;
}

/**
 * The last four digits of `base` to the power n, as a number. Both are whole
 * numbers, 0 or more, and `base` is below 10,000.
 *
 * @time O(log n)
 * @space O(log n)
 */
export function powerEnding(base: number, exponent: number): number {
  const areWhole = Number.isInteger(base) && Number.isInteger(exponent);
  if (!areWhole || base < 0 || exponent < 0) {
    throw new RangeError(`Cannot raise ${base} to the power ${exponent}.`);
  }
  if (exponent === 0) return 1;
  const half = powerEnding(base, Math.floor(exponent / 2));
  const squared = (half * half) % 10_000;
  return exponent % 2 === 0 ? squared : (squared * base) % 10_000;
}

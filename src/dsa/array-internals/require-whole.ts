/**
 * Throws unless `value` is a whole number that is `least` or more.
 *
 * @time O(1)
 * @space O(1)
 */
export function requireWhole(name: string, value: number, least = 0): void {
  if (!Number.isSafeInteger(value) || !(value >= least)) {
    throw new RangeError(
      `${name} must be a whole number of at least ${least}, not ${value}.`,
    );
  }
}

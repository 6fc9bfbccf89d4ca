/**
 * The name of the typed array with the fewest bytes that holds every value
 * exactly: an integer type if one fits, unsigned for choice, or else
 * `Float64Array`.
 *
 * @time O(n)
 * @space O(1)
 */
export function narrowestArrayType(values: readonly number[]): string {
  let lowest = 0;
  let highest = 0;
  for (const value of values) {
    if (!Number.isInteger(value)) return 'Float64Array';
    lowest = Math.min(lowest, value);
    highest = Math.max(highest, value);
  }
  for (const bits of [8, 16, 32]) {
    const half = 2 ** (bits - 1);
    if (lowest >= 0 && highest < 2 * half) return `Uint${bits}Array`;
    if (lowest >= -half && highest < half) return `Int${bits}Array`;
  }
  return 'Float64Array';
}

/**
 * Throws unless `value` could be an index in a table: 0, 1, 2 and so on.
 *
 * @time O(1)
 * @space O(1)
 */
export function requireTableIndex(name: string, value: number): void {
  if (!Number.isInteger(value) || value < 0) {
    throw new RangeError(`${name} must be whole and 0 or more, not ${value}.`);
  }
}

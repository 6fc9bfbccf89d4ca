/**
 * Throws unless `index` is a whole number from 0 to `size - 1`.
 *
 * @time O(1)
 * @space O(1)
 */
export function requireIndexBelow(index: number, size: number): void {
  if (!Number.isInteger(index) || !(index >= 0 && index < size)) {
    throw new RangeError(`There is no index ${index} among ${size} values.`);
  }
}

/**
 * Throws unless the indexes `from` to `to` lie among `size` values. The empty
 * range, in which `to` is `from - 1`, is allowed.
 *
 * @time O(1)
 * @space O(1)
 */
export function requireRangeWithin(
  from: number,
  to: number,
  size: number,
): void {
  const areWhole = Number.isInteger(from) && Number.isInteger(to);
  if (!areWhole || !(from >= 0 && to < size) || to < from - 1) {
    throw new RangeError(
      `There is no range ${from} to ${to} among ${size} values.`,
    );
  }
}

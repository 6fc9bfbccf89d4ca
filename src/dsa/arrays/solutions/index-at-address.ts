/**
 * The index of the cell that holds the byte at `address`, or -1 if that byte
 * is outside the array. It starts at `base` and has `length` cells of `size`
 * bytes, where `size` is at least 1.
 *
 * @time O(1)
 * @space O(1)
 */
export function indexAtAddress(
  base: number,
  size: number,
  length: number,
  address: number,
): number {
  if (!Number.isInteger(base)) {
    throw new RangeError(`There is no address ${base}.`);
  }
  const areWhole = Number.isInteger(size) && Number.isInteger(length);
  if (!areWhole || size < 1 || length < 0) {
    throw new RangeError(`There cannot be ${length} cells of ${size} bytes.`);
  }
  const index = Math.floor((address - base) / size);
  return index >= 0 && index < length ? index : -1;
}

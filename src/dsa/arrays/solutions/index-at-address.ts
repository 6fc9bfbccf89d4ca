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
  const index = Math.floor((address - base) / size);
  if (index < 0 || index >= length) return -1;
  return index;
}

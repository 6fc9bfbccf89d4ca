/**
 * The address of the cell at `index`, in an array that starts at the address
 * `base` and gives each cell `size` bytes.
 *
 * @time O(1)
 * @space O(1)
 */
export function cellAddress(base: number, index: number, size: number): number {
  return base + index * size;
}

/** Picks the capacity for `size` items, given the capacity there is now. */
export type ResizePolicy = (size: number, capacity: number) => number;

/**
 * Keeps no spare cells, so that nearly every change copies every item.
 *
 * @time O(1)
 * @space O(1)
 */
export function fitExactly(size: number): number {
  return Math.max(size, 1);
}

/**
 * Adds a hundred cells to a full block, and never shrinks it.
 *
 * @time O(1)
 * @space O(1)
 */
export function growByHundred(size: number, capacity: number): number {
  return size > capacity ? capacity + 100 : capacity;
}

/**
 * Doubles a full block and halves a half-full one, which can thrash.
 *
 * @time O(1)
 * @space O(1)
 */
export function halveAtHalf(size: number, capacity: number): number {
  if (size > capacity) return capacity * 2;
  if (capacity > 1 && size <= capacity / 2) return capacity / 2;
  return capacity;
}

/**
 * Doubles a full block, and halves one that is only a quarter full.
 *
 * @time O(1)
 * @space O(1)
 */
export function halveAtQuarter(size: number, capacity: number): number {
  if (size > capacity) return capacity * 2;
  if (capacity > 1 && size <= capacity / 4) return capacity / 2;
  return capacity;
}

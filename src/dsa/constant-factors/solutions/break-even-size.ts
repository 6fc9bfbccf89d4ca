/**
 * The smallest positive size at which `setup + perItem × size` is less than
 * size². Both arguments are whole numbers from 0 to a million, and n is their
 * sum. Throws if either is negative.
 *
 * @time O(log n)
 * @space O(1)
 */
export function breakEvenSize(setup: number, perItem: number): number {
  if (setup < 0 || perItem < 0) {
    throw new RangeError('A number of steps cannot be negative.');
  }
  if (!Number.isFinite(setup) || !Number.isFinite(perItem)) {
    throw new RangeError('A number of steps must be finite.');
  }
  let low = 1;
  let high = setup + perItem + 1;
  while (low <= high) {
    const size = Math.floor((low + high) / 2);
    if (setup + perItem * size < size * size) {
      high = size - 1;
    } else {
      low = size + 1;
    }
  }
  return low;
}

/**
 * A value that occurs more than once among n whole numbers from 1 to n - 1,
 * where n is at least 2. Leaves `bands` as it is.
 *
 * @time O(n log n)
 * @space O(1)
 */
export function copiedBand(bands: readonly number[]): number {
  let low = 1;
  let high = bands.length - 1;
  // More scans fall from `low` to `high` than there are numbers in that range.
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    let scans = 0;
    for (const band of bands) {
      if (low <= band && band <= middle) scans++;
    }
    if (scans > middle - low + 1) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

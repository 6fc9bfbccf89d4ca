/**
 * The index of the largest item in an array that strictly rises and then
 * strictly falls. Either part may be missing. Throws if the array is empty.
 *
 * @time O(log n)
 * @space O(1)
 */
export function warmestReading(readings: readonly number[]): number {
  if (readings.length === 0) throw new RangeError('There are no readings.');
  let low = 0;
  let high = readings.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (readings[middle] < readings[middle + 1]) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

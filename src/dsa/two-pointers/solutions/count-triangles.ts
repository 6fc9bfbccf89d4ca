/**
 * In how many ways three of the positive `lengths` can be picked so that the
 * two shorter ones add up to more than the longest.
 *
 * @time O(n²)
 * @space O(n)
 */
export function countTriangleFrames(lengths: readonly number[]): number {
  const sorted = lengths.toSorted((a, b) => a - b);
  let count = 0;
  for (let longest = 2; longest < sorted.length; longest++) {
    let left = 0;
    let right = longest - 1;
    while (left < right) {
      if (sorted[left] + sorted[right] > sorted[longest]) {
        count += right - left;
        right--;
      } else {
        left++;
      }
    }
  }
  return count;
}

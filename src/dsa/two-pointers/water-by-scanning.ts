/**
 * The water held by columns of the given heights. It searches both sides of
 * every column for the tallest wall.
 *
 * @time O(n²)
 * @space O(1)
 */
export function trappedWaterByScanning(heights: readonly number[]): number {
  let total = 0;
  for (let index = 0; index < heights.length; index++) {
    let left = index;
    let right = index;
    for (let other = 0; other < heights.length; other++) {
      if (other < index && heights[other] > heights[left]) left = other;
      if (other > index && heights[other] > heights[right]) right = other;
    }
    const level = Math.min(heights[left], heights[right]);
    total += level - heights[index];
  }
  return total;
}

/**
 * The water held by columns of the given heights, working in from both ends.
 *
 * @time O(n)
 * @space O(1)
 */
export function trappedWaterByPointers(heights: readonly number[]): number {
  let left = 0;
  let right = heights.length - 1;
  let leftMax = heights[left];
  let rightMax = heights[right];
  let total = 0;
  while (left < right) {
    if (leftMax <= rightMax) {
      left++;
      leftMax = Math.max(leftMax, heights[left]);
      total += leftMax - heights[left];
    } else {
      right--;
      rightMax = Math.max(rightMax, heights[right]);
      total += rightMax - heights[right];
    }
  }
  return total;
}

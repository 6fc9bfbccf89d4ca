/**
 * The depth of water over each column of the given heights.
 *
 * @time O(n)
 * @space O(n)
 */
export function waterDepths(heights: readonly number[]): number[] {
  const leftMax = [...heights];
  for (let index = 1; index < heights.length; index++) {
    leftMax[index] = Math.max(leftMax[index - 1], heights[index]);
  }
  const rightMax = [...heights];
  for (let index = heights.length - 2; index >= 0; index--) {
    rightMax[index] = Math.max(rightMax[index + 1], heights[index]);
  }
  const depths: number[] = [];
  for (let index = 0; index < heights.length; index++) {
    const level = Math.min(leftMax[index], rightMax[index]);
    depths.push(level - heights[index]);
  }
  return depths;
}

/**
 * The water held by columns of the given heights, from running maxima.
 *
 * @time O(n)
 * @space O(n)
 */
export function trappedWaterByMaxima(heights: readonly number[]): number {
  let total = 0;
  for (const depth of waterDepths(heights)) total += depth;
  return total;
}

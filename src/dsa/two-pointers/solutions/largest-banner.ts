/**
 * The largest area between two posts: the shorter one's height times the
 * distance between them. It is 0 if there are fewer than two.
 *
 * @time O(n)
 * @space O(1)
 */
export function largestBanner(heights: readonly number[]): number {
  let best = 0;
  let left = 0;
  let right = heights.length - 1;
  while (left < right) {
    const height = Math.min(heights[left], heights[right]);
    best = Math.max(best, height * (right - left));
    if (heights[left] < heights[right]) {
      left++;
    } else {
      right--;
    }
  }
  return best;
}

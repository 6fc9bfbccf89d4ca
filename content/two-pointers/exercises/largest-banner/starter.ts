export function largestBanner(heights: readonly number[]): number {
  // Which end can you rule out?
  return 0;
}

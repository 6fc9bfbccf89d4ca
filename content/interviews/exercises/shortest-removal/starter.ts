export function shortestRemovalToOrder(items: readonly number[]): number {
  // Say a brute-force solution aloud first. What does it repeat?
  return 0;
}

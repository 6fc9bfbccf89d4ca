export function cheapestJumps(
  ranges: readonly number[],
  fees: readonly number[],
): number {
  // What does it cost to arrive at each island?
  return -1;
}

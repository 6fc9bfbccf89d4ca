export function fewestBallastBags(
  sizes: readonly number[],
  target: number,
): number[] | null {
  // Find how many bags it takes first, and then which ones.
  return null;
}

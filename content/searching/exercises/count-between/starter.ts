export function countBetween(
  items: readonly number[],
  least: number,
  most: number,
): number {
  // Find where the range starts and where it ends.
  return 0;
}

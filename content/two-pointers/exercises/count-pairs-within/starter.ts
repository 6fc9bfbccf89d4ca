export function countPairsWithin(
  items: readonly number[],
  limit: number,
): number {
  // Start with a pointer at each end.
  return 0;
}

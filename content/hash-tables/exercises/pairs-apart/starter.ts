export function countPairsApart(
  items: readonly number[],
  difference: number,
): number {
  // For each piece, count its partners among the earlier ones.
  return 0;
}

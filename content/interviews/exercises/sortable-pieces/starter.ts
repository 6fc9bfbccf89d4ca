export function countSortablePieces(items: readonly number[]): number {
  // Start with tiny cases: [1, 2], [2, 1] and [2, 2].
  return 1;
}

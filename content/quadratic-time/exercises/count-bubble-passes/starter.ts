export function countBubblePasses(ranks: readonly number[]): number {
  // Work it out without sorting.
  return 0;
}

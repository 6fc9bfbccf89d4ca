export function smallestLoadGap(weights: readonly number[]): number {
  // Which totals can one balloon's load add up to?
  return 0;
}

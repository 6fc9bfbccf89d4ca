export function medianOfTallies(
  values: readonly number[],
  counts: readonly number[],
): number {
  // This ignores how many fish have each weight.
  return values[Math.floor(values.length / 2)];
}

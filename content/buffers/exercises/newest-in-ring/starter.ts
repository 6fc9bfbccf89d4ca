export function newestInRing(
  slots: readonly number[],
  head: number,
  size: number,
  count: number,
): number[] {
  const newest: number[] = [];
  // Start at the newest item and walk backward.
  return newest;
}

/**
 * The average difference between neighbors in an ordered array, or 0 if it
 * has fewer than two items.
 *
 * @time O(1)
 * @space O(1)
 */
export function averageFinishGap(times: readonly number[]): number {
  const gaps = times.length - 1;
  if (gaps < 1) return 0;
  return (times[gaps] - times[0]) / gaps;
}

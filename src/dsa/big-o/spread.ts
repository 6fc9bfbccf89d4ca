/**
 * The largest item minus the smallest, or 0 if there are none.
 *
 * @time O(n)
 * @space O(1)
 */
export function spreadByScanning(times: readonly number[]): number {
  if (times.length === 0) return 0;
  let fastest = times[0];
  let slowest = times[0];
  for (let index = 0; index < times.length; index++) {
    fastest = Math.min(fastest, times[index]);
    slowest = Math.max(slowest, times[index]);
  }
  return slowest - fastest;
}

/**
 * The largest item of an ordered array minus the smallest, or 0 if there are
 * none.
 *
 * @time O(1)
 * @space O(1)
 */
export function spreadOfOrdered(times: readonly number[]): number {
  if (times.length === 0) return 0;
  return times[times.length - 1] - times[0];
}

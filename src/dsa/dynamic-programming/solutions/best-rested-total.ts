/**
 * The largest sum of fees in which no two come from neighboring nights.
 * Choosing no night at all gives 0.
 *
 * @time O(n)
 * @space O(1)
 */
export function bestRestedTotal(fees: readonly number[]): number {
  let twoNightsAgo = 0;
  let lastNight = 0;
  for (const fee of fees) {
    const tonight = Math.max(lastNight, twoNightsAgo + fee);
    twoNightsAgo = lastNight;
    lastNight = tonight;
  }
  return lastNight;
}

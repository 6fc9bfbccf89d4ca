/**
 * An index chosen in one pass, with a chance in proportion to its weight, or
 * -1 if there are none. Weights are positive, and each has a draw from 0 up to
 * 1 at the same index of `draws`.
 *
 * @time O(n)
 * @space O(1)
 */
export function weightedStreamPick(
  weights: readonly number[],
  draws: readonly number[],
): number {
  let kept = -1;
  let total = 0;
  for (let index = 0; index < weights.length; index++) {
    total += weights[index];
    if (draws[index] < weights[index] / total) kept = index;
  }
  return kept;
}

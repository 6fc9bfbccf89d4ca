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
    const weight = weights[index];
    const draw = draws[index];
    if (!Number.isFinite(weight) || weight < 0) {
      throw new RangeError(`A weight cannot be ${weight}.`);
    }
    if (!(draw >= 0 && draw < 1)) {
      throw new RangeError(`A draw is from 0 up to 1, not ${draw}.`);
    }
    total += weight;
    if (draw < weight / total) kept = index;
  }
  return kept;
}

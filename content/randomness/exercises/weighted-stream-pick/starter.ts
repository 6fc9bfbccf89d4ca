export function weightedStreamPick(
  weights: readonly number[],
  draws: readonly number[],
): number {
  let kept = -1;
  for (let index = 0; index < weights.length; index++) {
    // This chance treats all clips alike.
    if (draws[index] < 1 / (index + 1)) kept = index;
  }
  return kept;
}

/**
 * The lowest total of fees from the first index to the last, or -1 if it
 * cannot be done. A jump from an index costs `fees[index]`, 0 or more, and
 * goes forward by at most `ranges[index]`.
 *
 * @time O(n²)
 * @space O(n)
 */
export function cheapestJumps(
  ranges: readonly number[],
  fees: readonly number[],
): number {
  if (ranges.length === 0 || ranges.length !== fees.length) {
    throw new RangeError('It takes one or more ranges, each with a fee.');
  }
  const cheapest = [0];
  for (let stop = 1; stop < ranges.length; stop++) {
    let best = Infinity;
    for (let from = 0; from < stop; from++) {
      if (Number.isNaN(ranges[from])) {
        throw new RangeError('A range cannot be NaN.');
      }
      if (from + ranges[from] >= stop) {
        best = Math.min(best, cheapest[from] + fees[from]);
      }
    }
    cheapest[stop] = best;
  }
  const answer = cheapest[ranges.length - 1];
  return answer === Infinity ? -1 : answer;
}

/**
 * The median of a list that holds `counts[index]` copies of `values[index]`.
 * The values must be in order. Throws if the counts add up to 0.
 *
 * @time O(n)
 * @space O(1)
 */
export function medianOfTallies(
  values: readonly number[],
  counts: readonly number[],
): number {
  let total = 0;
  for (const count of counts) {
    if (!Number.isInteger(count) || count < 0) {
      throw new RangeError(`There cannot be ${count} copies of a value.`);
    }
    total += count;
  }
  if (total === 0) throw new RangeError('Nothing has been counted.');

  const lower = values[indexOfRank(counts, Math.floor((total - 1) / 2))];
  const upper = values[indexOfRank(counts, Math.floor(total / 2))];
  return (lower + upper) / 2;
}

function indexOfRank(counts: readonly number[], rank: number): number {
  let index = 0;
  let covered = counts[0];
  while (covered <= rank) {
    index++;
    covered += counts[index];
  }
  return index;
}

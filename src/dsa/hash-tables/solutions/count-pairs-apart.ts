/**
 * How many pairs of indexes hold whole numbers that differ by exactly
 * `difference`. Throws if that is negative.
 *
 * @time O(n) average
 * @space O(n) average
 */
export function countPairsApart(
  items: readonly number[],
  difference: number,
): number {
  if (difference < 0) throw new RangeError('The difference is negative.');
  const tally = new Map<number, number>();
  let pairs = 0;
  for (const item of items) {
    pairs += tally.get(item - difference) ?? 0;
    if (difference > 0) pairs += tally.get(item + difference) ?? 0;
    tally.set(item, (tally.get(item) ?? 0) + 1);
  }
  return pairs;
}

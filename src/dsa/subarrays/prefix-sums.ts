/**
 * The n + 1 prefix sums of `items`: cell i holds the sum of the first i items.
 *
 * @time O(n)
 * @space O(n)
 */
export function buildPrefixSums(items: readonly number[]): number[] {
  const prefixes = [0];
  for (let index = 0; index < items.length; index++) {
    prefixes.push(prefixes[index] + items[index]);
  }
  return prefixes;
}

/**
 * The sum of the items from index `from` to index `to`, both included, given
 * their prefix sums. If `to` is `from - 1`, the range is empty and gives 0.
 *
 * @time O(1)
 * @space O(1)
 */
export function sumFromPrefixes(
  prefixes: readonly number[],
  from: number,
  to: number,
): number {
  if (!(from in prefixes && to + 1 in prefixes) || from > to + 1) {
    throw new RangeError(`The items have no range from ${from} to ${to}.`);
  }
  return prefixes[to + 1] - prefixes[from];
}

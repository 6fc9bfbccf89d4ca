/**
 * The items of the ordered array `first` that do not occur in the ordered
 * array `second`. The two hold n items together.
 *
 * @time O(n)
 * @space O(n)
 */
export function onlyInFirst(
  first: readonly number[],
  second: readonly number[],
): number[] {
  const kept: number[] = [];
  let next = 0;
  for (const item of first) {
    while (next < second.length && second[next] < item) next++;
    if (next === second.length || second[next] > item) kept.push(item);
  }
  return kept;
}

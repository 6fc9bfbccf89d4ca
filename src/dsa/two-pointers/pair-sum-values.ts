/**
 * The different pairs of values that add up to `target`, in an ordered array
 * from index `from` on. The pairs, and the values in each, are in order.
 *
 * @time O(n)
 * @space O(n)
 */
export function pairSumValues(
  sorted: readonly number[],
  target: number,
  from = 0,
): [number, number][] {
  if (!Number.isInteger(from)) {
    throw new RangeError(`There is no index ${from}.`);
  }
  const pairs: [number, number][] = [];
  let left = from;
  let right = sorted.length - 1;
  while (left < right) {
    const small = sorted[left];
    const sum = small + sorted[right];
    if (sum === target) pairs.push([small, sorted[right]]);
    if (sum > target) {
      right--;
    } else {
      while (left < right && sorted[left] === small) left++;
    }
  }
  return pairs;
}

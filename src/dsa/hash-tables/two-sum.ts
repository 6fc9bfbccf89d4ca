/**
 * Two different indexes whose items add up to `target`, or null if there are
 * none. It tries every pair.
 *
 * @time O(n²) worst: no pair adds up to the target
 * @space O(1)
 */
export function twoSumByPairs(
  items: readonly number[],
  target: number,
): [number, number] | null {
  for (let later = 1; later < items.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      if (items[earlier] + items[later] === target) return [earlier, later];
    }
  }
  return null;
}

/**
 * Two-sum on whole numbers, looking for each partner in a list of the items
 * seen so far. The second loop is hidden inside `indexOf`.
 *
 * @time O(n²) worst: no pair adds up to the target
 * @space O(n)
 */
export function twoSumByList(
  items: readonly number[],
  target: number,
): [number, number] | null {
  const seen: number[] = [];
  for (let index = 0; index < items.length; index++) {
    const partner = seen.indexOf(target - items[index]);
    if (partner !== -1) return [partner, index];
    seen.push(items[index]);
  }
  return null;
}

/**
 * Two-sum on whole numbers, looking for each partner in a map from the items
 * seen so far to their indexes.
 *
 * @time O(n) average
 * @space O(n) average
 */
export function twoSumByMap(
  items: readonly number[],
  target: number,
): [number, number] | null {
  const seen = new Map<number, number>();
  for (let index = 0; index < items.length; index++) {
    const needed = target - items[index];
    const partner = seen.get(needed);
    if (partner !== undefined) return [partner, index];
    seen.set(items[index], index);
  }
  return null;
}

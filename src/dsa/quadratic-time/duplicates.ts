/**
 * Whether any value occurs twice, found by comparing each pair once.
 *
 * @time O(1) best: the first two items are equal
 * @time O(n²) worst: all of the items differ
 * @space O(1)
 */
export function hasDuplicateByPairs<T>(items: readonly T[]): boolean {
  for (let first = 0; first < items.length; first++) {
    for (let second = first + 1; second < items.length; second++) {
      if (items[first] === items[second]) return true;
    }
  }
  return false;
}

/**
 * Whether any value occurs twice, found with one flag for each value from 0
 * to the largest, m. Throws unless all are whole numbers from 0 to a million.
 *
 * @time O(n + m)
 * @space O(m)
 */
export function hasDuplicateByFlags(items: readonly number[]): boolean {
  const seen: boolean[] = new Array(flagsNeeded(items)).fill(false);
  for (let index = 0; index < items.length; index++) {
    const value = items[index];
    if (seen[value]) return true;
    seen[value] = true;
  }
  return false;
}

function flagsNeeded(items: readonly number[]): number {
  let needed = 0;
  for (const item of items) {
    if (!Number.isInteger(item) || item < 0 || item > 1_000_000) {
      throw new RangeError(
        `Flags need whole numbers from 0 to a million, not ${item}.`,
      );
    }
    if (item >= needed) needed = item + 1;
  }
  return needed;
}

/**
 * A new array of the items at even indexes, found by testing every index.
 *
 * @time O(n)
 * @space O(n)
 */
export function everyOtherByTesting<T>(items: readonly T[]): T[] {
  const kept: T[] = [];
  for (let index = 0; index < items.length; index++) {
    if (index % 2 === 0) kept.push(items[index]);
  }
  return kept;
}

/**
 * A new array of the items at even indexes, found by visiting only those.
 *
 * @time O(n)
 * @space O(n)
 */
export function everyOtherByStriding<T>(items: readonly T[]): T[] {
  const kept: T[] = [];
  for (let index = 0; index < items.length; index += 2) {
    kept.push(items[index]);
  }
  return kept;
}

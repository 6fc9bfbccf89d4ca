/**
 * The indexes, in order, with nothing larger before them and nothing smaller
 * after them.
 *
 * @time O(n)
 * @space O(n)
 */
export function possiblePivots(items: readonly number[]): number[] {
  const smallestFrom = [...items];
  for (let index = items.length - 2; index >= 0; index--) {
    smallestFrom[index] = Math.min(items[index], smallestFrom[index + 1]);
  }
  const indexes: number[] = [];
  let largestSoFar = -Infinity;
  for (let index = 0; index < items.length; index++) {
    largestSoFar = Math.max(largestSoFar, items[index]);
    if (largestSoFar === smallestFrom[index]) indexes.push(index);
  }
  return indexes;
}

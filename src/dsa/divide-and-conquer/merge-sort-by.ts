/**
 * A new array of the same items, in order of the number that `keyOf` gives for
 * each. Items with equal keys keep their order.
 *
 * @time O(n log n)
 * @space O(n)
 */
export function mergeSortBy<T>(
  items: readonly T[],
  keyOf: (item: T) => number,
): T[] {
  if (items.length <= 1) return [...items];
  const middle = Math.floor(items.length / 2);
  const left = mergeSortBy(items.slice(0, middle), keyOf);
  const right = mergeSortBy(items.slice(middle), keyOf);
  return mergeBy(left, right, keyOf);
}

function mergeBy<T>(left: T[], right: T[], keyOf: (item: T) => number): T[] {
  const merged: T[] = [];
  let nextLeft = 0;
  let nextRight = 0;
  while (nextLeft < left.length && nextRight < right.length) {
    if (keyOf(left[nextLeft]) <= keyOf(right[nextRight])) {
      merged.push(left[nextLeft]);
      nextLeft++;
    } else {
      merged.push(right[nextRight]);
      nextRight++;
    }
  }
  return merged.concat(left.slice(nextLeft), right.slice(nextRight));
}

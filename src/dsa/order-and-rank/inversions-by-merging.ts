/** Items in order, and the inversions that sorting them removed. */
export interface SortedWithInversions {
  sorted: number[];
  inversions: number;
}

/**
 * The number of pairs in which the earlier item is larger.
 *
 * @time O(n log n)
 * @space O(n)
 */
export function countInversionsByMerging(items: readonly number[]): number {
  return sortAndCount(items).inversions;
}

function sortAndCount(items: readonly number[]): SortedWithInversions {
  if (items.length <= 1) return { sorted: [...items], inversions: 0 };
  const middle = Math.floor(items.length / 2);
  const left = sortAndCount(items.slice(0, middle));
  const right = sortAndCount(items.slice(middle));
  const across = mergeAndCount(left.sorted, right.sorted);
  const inversions = left.inversions + right.inversions + across.inversions;
  return { sorted: across.sorted, inversions };
}

/**
 * Merges two ordered arrays, and counts the pairs in which an item of `left`
 * is larger than an item of `right`.
 *
 * @time O(n)
 * @space O(n)
 */
export function mergeAndCount(
  left: readonly number[],
  right: readonly number[],
): SortedWithInversions {
  const merged: number[] = [];
  let inversions = 0;
  let nextLeft = 0;
  let nextRight = 0;
  while (nextLeft < left.length && nextRight < right.length) {
    if (left[nextLeft] <= right[nextRight]) {
      merged.push(left[nextLeft]);
      nextLeft++;
    } else {
      inversions += left.length - nextLeft;
      merged.push(right[nextRight]);
      nextRight++;
    }
  }
  const sorted = merged.concat(left.slice(nextLeft), right.slice(nextRight));
  return { sorted, inversions };
}

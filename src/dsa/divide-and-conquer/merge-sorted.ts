/**
 * A new ordered array of the n items in two ordered arrays. Ties take from
 * `left`.
 *
 * @time O(n)
 * @space O(n)
 */
export function mergeSorted(
  left: readonly number[],
  right: readonly number[],
): number[] {
  const merged: number[] = [];
  let nextLeft = 0;
  let nextRight = 0;
  while (nextLeft < left.length && nextRight < right.length) {
    if (left[nextLeft] <= right[nextRight]) {
      merged.push(left[nextLeft]);
      nextLeft++;
    } else {
      merged.push(right[nextRight]);
      nextRight++;
    }
  }
  // One array is used up, so one of these two slices is empty.
  return merged.concat(left.slice(nextLeft), right.slice(nextRight));
}

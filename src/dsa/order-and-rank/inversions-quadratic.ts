/**
 * The number of pairs in which the earlier item is larger, checking each pair.
 *
 * @time O(n²)
 * @space O(1)
 */
export function countInversionsByPairs(items: readonly number[]): number {
  let inversions = 0;
  for (let first = 0; first < items.length; first++) {
    for (let second = first + 1; second < items.length; second++) {
      if (items[first] > items[second]) inversions++;
    }
  }
  return inversions;
}

/**
 * The same number, as the shifts that insertion sort makes on a copy.
 *
 * @time O(n) best: the items are already sorted
 * @time O(n²) worst: the items are in reverse order
 * @space O(n)
 */
export function countInversionsByShifting(items: readonly number[]): number {
  const copy = [...items];
  let shifts = 0;
  for (let next = 1; next < copy.length; next++) {
    const held = copy[next];
    let gap = next;
    while (gap > 0 && copy[gap - 1] > held) {
      copy[gap] = copy[gap - 1];
      gap--;
      shifts++;
    }
    copy[gap] = held;
  }
  return shifts;
}

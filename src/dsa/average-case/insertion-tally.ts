/** How often insertion sort does each of its four kinds of work. */
export interface InsertionTally {
  removals: number;
  comparisons: number;
  shifts: number;
  insertions: number;
}

/**
 * The work of sorting a copy of `original` by insertion.
 *
 * @time O(n²) worst: the items are in reverse order
 * @space O(n)
 */
export function tallyInsertionSort(
  original: readonly number[],
): InsertionTally {
  const items = [...original];
  const tally = { removals: 0, comparisons: 0, shifts: 0, insertions: 0 };
  for (let next = 1; next < items.length; next++) {
    const held = items[next];
    tally.removals++;
    let gap = next;
    while (gap > 0) {
      tally.comparisons++;
      if (items[gap - 1] <= held) break;
      items[gap] = items[gap - 1];
      tally.shifts++;
      gap--;
    }
    items[gap] = held;
    tally.insertions++;
  }
  return tally;
}

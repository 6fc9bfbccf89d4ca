import { swap } from '../../arrays/swap.ts';

/**
 * Pairs of indexes that sort the array if they are swapped in turn: fewer
 * pairs than items, and none for an empty array. The array is not changed.
 *
 * @time O(n²)
 * @space O(n)
 */
export function planCraneSwaps(weights: readonly number[]): [number, number][] {
  const row = [...weights];
  const plan: [number, number][] = [];
  for (let start = 0; start < row.length - 1; start++) {
    let lightest = start;
    for (let index = start + 1; index < row.length; index++) {
      if (row[index] < row[lightest]) lightest = index;
    }
    if (lightest !== start) {
      swap(row, start, lightest);
      plan.push([start, lightest]);
    }
  }
  return plan;
}

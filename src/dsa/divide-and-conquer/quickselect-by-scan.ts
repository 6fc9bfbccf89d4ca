import { checkRank } from './check-rank.ts';
import { partitionByScan } from './partition-by-scan.ts';
import { pickRandomPivot } from './random-pivot.ts';

/**
 * The item that sorting would put at index `rank`. Reorders `items`. It is here
 * to show a fault: many equal items make it slow, and overflow the call stack.
 *
 * @time O(n) average: the items all differ
 * @time O(n²) worst: the items are all equal
 * @space O(n) worst
 */
export function quickselectByScan(
  items: number[],
  rank: number,
  low = 0,
  high = items.length - 1,
): number {
  checkRank(items, rank);
  pickRandomPivot(items, low, high);
  const split = partitionByScan(items, low, high);
  if (split < rank) return quickselectByScan(items, rank, split + 1, high);
  if (split > rank) return quickselectByScan(items, rank, low, split - 1);
  return items[rank];
}

import { checkRank } from './check-rank.ts';
import { partitionFromEnds } from './partition-from-ends.ts';
import { pickRandomPivot } from './random-pivot.ts';

/**
 * The item that sorting would put at index `rank`. Reorders `items` so that it
 * is there, with nothing larger before it and nothing smaller after it.
 *
 * @time O(n) average: over its random choices, on any input
 * @time O(n²) worst, derived: every pivot rules out only itself
 * @space O(1)
 */
export function quickselect(items: number[], rank: number): number {
  checkRank(items, rank);
  let low = 0;
  let high = items.length - 1;
  while (low < high) {
    pickRandomPivot(items, low, high);
    const split = partitionFromEnds(items, low, high);
    if (split === rank) break;
    if (split < rank) {
      low = split + 1;
    } else {
      high = split - 1;
    }
  }
  return items[rank];
}

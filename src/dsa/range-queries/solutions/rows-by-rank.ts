import { lowestSetBit } from '../lowest-set-bit.ts';
import { requireIndexBelow } from '../range-checks.ts';

/**
 * Rows 0 to n − 1 are taken one by one, each time the one that has `ranks[i]`
 * untaken rows before it. Returns the rows in the order taken.
 *
 * @time O(n log n)
 * @space O(n)
 */
export function rowsByRank(ranks: readonly number[]): number[] {
  const size = ranks.length;
  // In a Fenwick tree of ones, each sum is the length of its block.
  const sums = Array.from({ length: size + 1 }, (_, at) => lowestSetBit(at));
  const rows: number[] = [];
  for (const rank of ranks) {
    requireIndexBelow(rank, size - rows.length);
    const row = longestPrefixWithin(sums, rank);
    rows.push(row);
    for (let at = row + 1; at <= size; at += lowestSetBit(at)) sums[at]--;
  }
  return rows;
}

/** How many values from the front can be summed without passing `limit`. */
function longestPrefixWithin(sums: number[], limit: number): number {
  let block = 1;
  while (block * 2 < sums.length) block *= 2;
  let count = 0;
  let total = 0;
  for (; block >= 1; block /= 2) {
    if (count + block < sums.length && total + sums[count + block] <= limit) {
      count += block;
      total += sums[count];
    }
  }
  return count;
}

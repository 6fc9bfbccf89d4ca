import { FenwickTree, lowestSetBit } from 'stepwise-dsa';

export function rowsByRank(ranks: readonly number[]): number[] {
  // Count the unpicked rows without walking past them.
  return [];
}

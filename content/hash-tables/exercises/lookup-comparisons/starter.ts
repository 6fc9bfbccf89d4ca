import { slotFor } from 'stepwise-dsa';

export function lookupComparisons(
  hashes: readonly number[],
  slotCount: number,
): number {
  // slotFor(hash, slotCount) gives the slot of a hash.
  return hashes.length;
}

import { slotFor } from '../hash.ts';

/**
 * The key comparisons needed to get every key once from a chained table of m
 * slots, given the hash of each key.
 *
 * @time O(n + m)
 * @space O(m)
 */
export function lookupComparisons(
  hashes: readonly number[],
  slotCount: number,
): number {
  if (!Number.isInteger(slotCount) || slotCount < 0) {
    throw new RangeError(`A table cannot have ${slotCount} slots.`);
  }
  const lengths = new Array<number>(slotCount).fill(0);
  let total = 0;
  for (const hash of hashes) {
    const slot = slotFor(hash, slotCount);
    lengths[slot]++;
    total += lengths[slot];
  }
  return total;
}

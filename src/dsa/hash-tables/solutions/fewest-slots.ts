import { slotFor } from '../hash.ts';

/**
 * The fewest slots, at least 1, with which no two hashes share a slot. Throws
 * if two hashes are equal. m is the answer.
 *
 * @time O(m²) worst, derived: each size up to m gets an array of flags
 * @space O(m) worst, derived: one array of flags at a time
 */
export function fewestSlots(hashes: readonly number[]): number {
  if (new Set(hashes).size < hashes.length) {
    throw new RangeError('Equal hashes share a slot in every table.');
  }
  let slotCount = Math.max(1, hashes.length);
  while (sharesASlot(hashes, slotCount)) slotCount++;
  return slotCount;
}

function sharesASlot(hashes: readonly number[], slotCount: number): boolean {
  const taken = new Array<boolean>(slotCount).fill(false);
  for (const hash of hashes) {
    const slot = slotFor(hash, slotCount);
    if (taken[slot]) return true;
    taken[slot] = true;
  }
  return false;
}

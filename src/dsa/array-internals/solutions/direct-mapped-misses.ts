import { requireWhole } from '../require-whole.ts';

/**
 * How many of n reads miss in a cache of k slots where a line may use only
 * the slot `line % k`.
 *
 * @time O(n + k)
 * @space O(k)
 */
export function directMappedMisses(
  addresses: readonly number[],
  lineSize: number,
  slots: number,
): number {
  requireWhole('The line size', lineSize, 1);
  requireWhole('The number of slots', slots, 1);
  const lines = new Array<number>(slots).fill(-1);
  let misses = 0;
  for (const address of addresses) {
    requireWhole('An address', address);
    const line = Math.floor(address / lineSize);
    if (lines[line % slots] !== line) {
      lines[line % slots] = line;
      misses++;
    }
  }
  return misses;
}

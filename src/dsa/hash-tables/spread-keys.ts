import { slotFor } from './hash.ts';

/**
 * For each of m slots, the keys that `hashOf` sends there.
 *
 * @time O(n + m)
 * @space O(n + m)
 */
export function spreadKeys(
  keys: readonly string[],
  slotCount: number,
  hashOf: (key: string) => number,
): string[][] {
  if (!Number.isInteger(slotCount) || slotCount < 0) {
    throw new RangeError(`A table cannot have ${slotCount} slots.`);
  }
  const slots = Array.from({ length: slotCount }, (): string[] => []);
  for (const key of keys) {
    const hash = hashOf(key);
    const slot = slotFor(hash, slotCount);
    slots[slot].push(key);
  }
  return slots;
}

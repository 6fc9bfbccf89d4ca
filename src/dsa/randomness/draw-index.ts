import type { RandomSource } from './seeded-random.ts';

/**
 * One of the whole numbers from 0 to `count - 1`, each equally likely.
 *
 * @time O(1)
 * @space O(1)
 */
export function drawIndex(count: number, random: RandomSource): number {
  if (count < 1) throw new RangeError('There is nothing to pick from.');
  if (!Number.isInteger(count)) {
    throw new RangeError(`The count must be a whole number, not ${count}.`);
  }
  return Math.floor(random() * count);
}

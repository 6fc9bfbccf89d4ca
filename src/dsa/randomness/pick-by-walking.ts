import { drawIndex } from './draw-index.ts';
import type { RandomSource } from './seeded-random.ts';

/**
 * A uniform choice from a built-in set. Throws if the set is empty.
 *
 * @time O(n) average: the walk goes halfway
 * @space O(1)
 */
export function pickByWalking<T>(
  set: ReadonlySet<T>,
  random: RandomSource = Math.random,
): T {
  let toSkip = drawIndex(set.size, random);
  for (const item of set) {
    if (toSkip === 0) return item;
    toSkip--;
  }
  throw new RangeError('A random number must be below 1.');
}

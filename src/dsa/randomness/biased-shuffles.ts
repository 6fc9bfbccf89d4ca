import { swap } from '../arrays/swap.ts';
import { drawIndex } from './draw-index.ts';
import type { RandomSource } from './seeded-random.ts';

/**
 * Swaps each cell of `items` with any cell. Biased: do not use it.
 *
 * @time O(n)
 * @space O(1)
 */
export function shuffleBySwappingAnywhere<T>(
  items: T[],
  random: RandomSource = Math.random,
): void {
  for (let index = 0; index < items.length; index++) {
    swap(items, index, drawIndex(items.length, random));
  }
}

/**
 * Sorts `items` with a coin toss for each comparison. Biased, in a way that
 * depends on the JavaScript engine: do not use it.
 *
 * @time O(n log n)
 * @space O(n) worst, derived: the built-in sort's scratch space
 */
export function shuffleByRandomSort<T>(
  items: T[],
  random: RandomSource = Math.random,
): void {
  items.sort(() => random() - 0.5);
}

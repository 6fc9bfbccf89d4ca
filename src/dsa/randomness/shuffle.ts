import { swap } from '../arrays/swap.ts';
import { drawIndex } from './draw-index.ts';
import type { RandomSource } from './seeded-random.ts';

/**
 * A new array of the items in a random order, each order equally likely.
 *
 * @time O(n²) average: each removal shifts half of what is left
 * @space O(n)
 */
export function shuffleByDrawing<T>(
  items: readonly T[],
  random: RandomSource = Math.random,
): T[] {
  const hat = [...items];
  const drawn: T[] = [];
  while (hat.length > 0) {
    const chosen = drawIndex(hat.length, random);
    drawn.push(hat[chosen]);
    hat.splice(chosen, 1);
  }
  return drawn;
}

/**
 * The Fisher–Yates shuffle: reorders `items`, each order equally likely.
 *
 * @time O(n)
 * @space O(1)
 */
export function shuffleInPlace<T>(
  items: T[],
  random: RandomSource = Math.random,
): void {
  for (let last = items.length - 1; last > 0; last--) {
    const chosen = drawIndex(last + 1, random);
    swap(items, chosen, last);
  }
}

import { drawIndex } from './draw-index.ts';
import type { RandomSource } from './seeded-random.ts';
import { shuffleInPlace } from './shuffle.ts';

/**
 * A uniform choice of `k` items, or all of them if there are fewer. It holds
 * the whole stream at once.
 *
 * @time O(n)
 * @space O(n)
 */
export function sampleByStoring<T>(
  stream: Iterable<T>,
  k: number,
  random: RandomSource = Math.random,
): T[] {
  checkSampleSize(k);
  const everything = [...stream];
  shuffleInPlace(everything, random);
  return everything.slice(0, k);
}

/**
 * A uniform choice of `k` items, or all of them if there are fewer. It reads
 * the stream once. Which items are kept is random, but their order is not.
 *
 * @time O(n)
 * @space O(k)
 */
export function reservoirSample<T>(
  stream: Iterable<T>,
  k: number,
  random: RandomSource = Math.random,
): T[] {
  checkSampleSize(k);
  const kept: T[] = [];
  let seen = 0;
  for (const item of stream) {
    seen++;
    if (seen <= k) {
      kept.push(item);
    } else {
      const slot = drawIndex(seen, random);
      if (slot < k) kept[slot] = item;
    }
  }
  return kept;
}

function checkSampleSize(k: number): void {
  if (!Number.isInteger(k) || k < 0) {
    throw new RangeError(`k must be whole and 0 or more, not ${k}.`);
  }
}

import type { RandomSource } from './seeded-random.ts';

/**
 * Shuffles a fresh copy of a few letters `trials` times, and counts how often
 * each order comes up. An order that never does has no entry.
 *
 * @time O(trials)
 * @space O(1) worst: one count for each order, however many trials
 */
export function tallyShuffles(
  shuffle: (items: string[], random: RandomSource) => void,
  letters: string,
  trials: number,
  random: RandomSource,
): Map<string, number> {
  if (!Number.isInteger(trials) || trials < 0) {
    throw new RangeError(`There cannot be ${trials} trials.`);
  }
  const tally = new Map<string, number>();
  for (let trial = 0; trial < trials; trial++) {
    const items = [...letters];
    shuffle(items, random);
    const order = items.join('');
    tally.set(order, (tally.get(order) ?? 0) + 1);
  }
  return tally;
}

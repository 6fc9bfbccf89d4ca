import {
  RandomSet,
  factorial,
  reservoirSample,
  seededRandom,
  shuffleByDrawing,
  shuffleByRandomSort,
  shuffleBySwappingAnywhere,
  shuffleInPlace,
  tallyShuffles,
} from 'stepwise-dsa';
import { describe, expect, test } from 'vitest';
import { everyResult } from '../dsa/randomness/every-run.ts';
import { range, sum } from '../support/properties.ts';
import { altered, pageOf } from '../support/prose.ts';

describe('shuffling', () => {
  const { figure, example } = pageOf('randomness/shuffling');
  const orders = ['ABC', 'ACB', 'BAC', 'BCA', 'CAB', 'CBA'];
  const ordersOf = (shuffle, outcomes) =>
    everyResult(outcomes, (random) => {
      const line = [...'ABC'];
      return (shuffle(line, random) ?? line).join('');
    }).sort();

  test('each of the 6 orders comes from exactly one run of a fair shuffle', () => {
    expect(ordersOf(shuffleInPlace, [3, 2])).toEqual(orders);
    expect(ordersOf(shuffleByDrawing, [3, 2, 1])).toEqual(orders);
  });

  test('Bo’s 27 runs give some orders 4 and others 5', () => {
    const runs = ordersOf(shuffleBySwappingAnywhere, [3, 3, 3]);
    expect(runs).toHaveLength(27);
    expect(orders.map((order) => runs.filter((run) => run === order).length)).toEqual([4, 5, 5, 5, 4, 4]);
  });

  test('the three bars marked as favored are the ones above a fair share', () => {
    const tally = figure('biased-histogram').last('tally');
    expect(range(orders.length).filter((at) => tally[at] > sum(tally) / orders.length)).toEqual([1, 2, 3]);
  });

  test('a draw that is one short leaves only BCA and CAB', () => {
    expect(ordersOf(altered('shuffleInPlace', 'last + 1', 'last'), [2, 1])).toEqual(['BCA', 'CAB']);
  });

  test('a random sort is worse than Bo’s shuffle', () => {
    const spread = (shuffle) => {
      const counts = [...tallyShuffles(shuffle, 'ABC', 5400, seededRandom(1)).values()];
      return Math.max(...counts) - Math.min(...counts);
    };
    expect(spread(shuffleByRandomSort)).toBeGreaterThan(spread(shuffleBySwappingAnywhere));
  });

  test('only the same seed gives the same mornings', async () => {
    const [first, other, again] = await example('same-seed');
    expect([again === first, other === first]).toEqual([true, false]);
  });

  test('13 items are the fewest with more orders than there are seeds', () => {
    expect(range(20).find((n) => factorial(n) > 2 ** 32)).toBe(13);
  });
});

describe('reservoir sampling', () => {
  const { stream, k } = pageOf('randomness/reservoir-sampling').figure('reservoir').input;
  const n = stream.length;
  const nightsOf = (length) =>
    everyResult(range(length - k, k + 1), (random) => reservoirSample(stream.slice(0, length), k, random));

  test('a coin favors the latest photos', () => {
    // Each later photo takes a given slot with a chance of 1/2 × 1/k.
    const survives = (challengers) => (1 - 1 / (2 * k)) ** challengers;
    const chanceByCoin = (photo) => (photo <= k ? survives(n - k) : survives(n - photo) / 2);
    expect(Math.round(chanceByCoin(8) / chanceByCoin(4)), 'about twice as often').toBe(2);
    expect(chanceByCoin(1)).toBeGreaterThan(chanceByCoin(4));
    expect(k * survives(36), 'nearly always from the last few dozen').toBeLessThan(0.01);
  });

  test.each([
    { photo: 4, length: 4 },
    { photo: 5, length: 5 },
    { photo: 6, length: 6 },
    { photo: 1, length: 4 },
    { photo: 1, length: 8 },
    { photo: 6, length: 8 },
  ])('photo $photo of $length is sent with a chance of 3 in $length', ({ photo, length }) => {
    const nights = nightsOf(length);
    expect(nights.filter((kept) => kept.includes(stream[photo - 1])).length / nights.length).toBe(3 / length);
  });

  test('every trio is equally likely', () => {
    const trios = Map.groupBy(nightsOf(n), (kept) => kept.toSorted().join());
    expect(trios.size).toBe(factorial(n) / factorial(k) / factorial(n - k));
    expect(new Set([...trios.values()].map((runs) => runs.length)).size).toBe(1);
  });

  test('if the fox is sent at all, it is in slot 0', () => {
    const withFox = nightsOf(n).filter((kept) => kept.includes('fox'));
    expect(new Set(withFox.map((kept) => kept.indexOf('fox')))).toEqual(new Set([0]));
  });

  test('over 2,000 nights, every photo is sent close to 37.5 percent of the time', () => {
    const random = seededRandom(2);
    const sent = range(2000).flatMap(() => reservoirSample(stream, k, random));
    for (const photo of stream) {
      expect(sent.filter((each) => each === photo).length / 2000).toBeCloseTo(0.375, 1);
    }
  });

  test('counting one photo late always sends the second of two', () => {
    const late = altered('reservoirSample', 'drawIndex(seen,', 'drawIndex(seen - 1,');
    expect(everyResult([2], (draw) => late(['first', 'second'], 1, draw))).toEqual([['second'], ['second']]);
  });
});

describe('a set with random picks', () => {
  const deckOf = (Deck) => {
    const deck = new Deck();
    for (const word of ['sol', 'mar', 'pan', 'luz', 'sal']) deck.add(word);
    return deck;
  };

  test('a stale map entry throws out the new word at index 4 in place of sal', () => {
    const deck = deckOf(altered('RandomSet.delete', 'this.#indexes.set(last, gap);', ''));
    deck.delete('mar');
    deck.add('new');
    expect([...deck].indexOf('new')).toBe(4);
    deck.delete('sal');
    expect([...deck]).toContain('sal');
    expect([...deck]).not.toContain('new');
  });

  test('with !gap, the word at index 0 cannot be deleted', () => {
    expect(deckOf(altered('RandomSet.delete', 'gap === undefined', '!gap')).delete('sol')).toBe(false);
  });

  test('deleting while looping leaves 2 words, with sal in cell 0', () => {
    const deck = deckOf(RandomSet);
    for (const word of deck) deck.delete(word);
    expect(deck.size).toBe(2);
    expect([...deck][0]).toBe('sal');
  });
});

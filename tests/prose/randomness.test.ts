import {
  RandomSet,
  factorial,
  pickByWalking,
  reservoirSample,
  seededRandom,
  shuffleByDrawing,
  shuffleByRandomSort,
  shuffleBySwappingAnywhere,
  shuffleInPlace,
  tallyShuffles,
} from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { everyResult } from '../dsa/randomness/every-run.ts';
import { range, sum } from '../support/properties.ts';
import { altered, listed, pageOf, quoted, word } from '../support/prose.ts';

const ordersOf = (shuffle, outcomes) =>
  everyResult(outcomes, (random) => {
    const line = [...'ABC'];
    return (shuffle(line, random) ?? line).join('');
  });

test('shuffling', async () => {
  const { says, figure, example } = pageOf('randomness/shuffling');
  const orders = ordersOf(shuffleInPlace, [3, 2]).sort();
  expect(ordersOf(shuffleByDrawing, [3, 2, 1]).sort()).toEqual(orders);
  says(`3 × 2 × 1 = ${new Set(orders).size} orders`);

  const runs = ordersOf(shuffleBySwappingAnywhere, [3, 3, 3]);
  const starting = (letters) => runs.filter((order) => order.startsWith(letters)).length;
  says(`3 × 3 × 3 = ${runs.length} equally likely runs`);
  says(`settle at ${word(new Set(orders.map(starting)).size)} different heights`);
  says(`Bo goes first in ${starting('B')} runs of the ${runs.length}, and Cy in ${starting('C')}`);
  const favored = range(orders.length).filter((at) => starting(orders[at]) > runs.length / orders.length);
  says(`the same ${word(favored.length)} orders come out ahead.', look: '[${favored.join(', ')}]'`);
  const tally = figure('biased-histogram').watch('tally').at(-1);
  const fairShare = sum(tally) / orders.length;
  expect(range(orders.length).filter((at) => tally[at] > fairShare)).toEqual(favored);
  says(`so a fair share is ${fairShare}`);
  says(
    `always leaves a remainder of ${[...new Set(range(10, 3).map((n) => n ** n % (n - 1)))].join(' or ')}.`,
  );

  const oneShort = ordersOf(altered('shuffleInPlace', 'last + 1', 'last'), [2, 1]).sort();
  says(`text: '${oneShort.length}', correct: true`);
  says(`leaves only ${listed(oneShort)}`);

  const spread = (shuffle) => {
    const counts = [...tallyShuffles(shuffle, 'ABC', 5400, seededRandom(1)).values()];
    return Math.max(...counts) - Math.min(...counts);
  };
  expect(spread(shuffleByRandomSort), "worse than Bo's").toBeGreaterThan(spread(shuffleBySwappingAnywhere));
  says(`2 × 2 × 2 = ${2 ** 3} equally likely ways`);

  const [first, other, again] = await example('same-seed');
  expect([again === first, other === first]).toEqual([true, false]);
  says(`about ${Math.round(2 ** 32 / 1e9)} billion seeds`);
  const items = range(20).find((n) => factorial(n) > 2 ** 32);
  says(`${items} items already have more than ${Math.floor(factorial(items) / 1e9)} billion orders`);
});

test('reservoir sampling', () => {
  const { says, figure } = pageOf('randomness/reservoir-sampling');
  const { stream, k } = figure('reservoir').input;
  const n = stream.length;
  says(`A fair share is ${k} in ${n}, or ${(100 * k) / n} percent`);

  // With the coin, each later photo takes a given slot with a chance of 1/2 × 1/k.
  const survives = (challengers) => (1 - 1 / (2 * k)) ** challengers;
  const chanceByCoin = (photo) => (photo <= k ? survives(n - k) : survives(n - photo) / 2);
  expect(Math.round(chanceByCoin(8) / chanceByCoin(4)), 'about twice as often').toBe(2);
  expect(chanceByCoin(1)).toBeGreaterThan(chanceByCoin(4));
  expect(k * survives(36), 'nearly always from the last few dozen').toBeLessThan(0.01);

  const nightsOf = (length) =>
    everyResult(range(length - k, k + 1), (random) => reservoirSample(stream.slice(0, length), k, random));
  const chanceOf = (photo, length) => {
    const nights = nightsOf(length);
    const sent = nights.filter((kept) => kept.includes(stream[photo - 1]));
    return `${(sent.length * length) / nights.length}/${length}`;
  };
  says(`with the fourth, that photo deserves a chance of ${chanceOf(4, 4)}`);
  says(`that one deserves ${chanceOf(5, 5)}`);
  says(`it survives with a chance of ${chanceOf(1, 4)}`);
  const survivals = range(n - k, k + 1).map((photo) => `${photo - 1}/${photo}`);
  says(`${survivals.join(' × ')} = ${chanceOf(1, n)}`);
  says(`gives ${[chanceOf(6, 6), ...survivals.slice(-2)].join(' × ')}. That is ${chanceOf(6, n)} again`);

  const nights = nightsOf(n);
  const trios = Map.groupBy(nights, (kept) => kept.toSorted().join());
  expect(trios.size).toBe(factorial(n) / factorial(k) / factorial(n - k));
  expect(new Set([...trios.values()].map((runs) => runs.length)).size).toBe(1);
  const slots = new Set(nights.filter((kept) => kept.includes('fox')).map((kept) => kept.indexOf('fox')));
  says(`If the fox is sent at all, it is in slot ${[...slots].join(' or ')}.`);

  const random = seededRandom(2);
  const sent = range(2000).flatMap(() => reservoirSample(stream, k, random));
  for (const photo of stream) {
    expect(sent.filter((each) => each === photo).length / 2000, 'close to a fair share').toBeCloseTo(
      k / n,
      1,
    );
  }

  const late = altered('reservoirSample', 'drawIndex(seen,', 'drawIndex(seen - 1,');
  const results = new Set(everyResult([2], (draw) => late(['first', 'second'], 1, draw)).flat());
  says(`'Always the ${[...results].join(' or ')} photo', correct: true`);
});

test('a set with random picks', () => {
  const { says, figure } = pageOf('randomness/random-set');
  const walk = figure('walk-to-a-word');
  const { words, seed } = walk.input;
  const { skipped } = walk.counts;
  const picked = pickByWalking(new Set(words), seededRandom(seed));
  says(
    `A draw of ${skipped} passes over ${listed(words.slice(0, skipped).map(quoted))}, and returns ${quoted(picked)}`,
  );

  const [length, index] = figure('add-and-pick').watch('[deck.size, deck.#indexes.get("pan")]')[1];
  says(`makes the length ${length}, and \`pan\` stands at index ${index}`);
  const cellsPerWord = 1000 / (1000 - 990);
  says(`only 1 cell in ${cellsPerWord} holds a word, so a pick takes ${cellsPerWord} draws`);

  const [gap, last] = figure('delete-by-moving').watch('[gap, last]')[2];
  says(`\`gap\` is ${gap} and \`last\` is ${quoted(last)}`);
  says(`moves ${quoted(last)} to index ${gap}`);

  const deckOf = (Deck) => {
    const deck = new Deck();
    for (const each of words) deck.add(each);
    return deck;
  };
  const stale = deckOf(altered('RandomSet.delete', 'this.#indexes.set(last, gap);', ''));
  stale.delete('mar');
  stale.add('new');
  says(`still says that \`sal\` is at index ${[...stale].indexOf('new')}`);
  stale.delete('sal');
  expect([...stale]).toContain('sal');
  expect([...stale]).not.toContain('new');
  expect(deckOf(altered('RandomSet.delete', 'gap === undefined', '!gap')).delete(words[0])).toBe(false);

  const deck = deckOf(RandomSet);
  for (const each of deck) deck.delete(each);
  says(`moves ${quoted([...deck][0])} into cell 0`);
  says(`so ${quoted([...deck][0])} is never visited`);
});

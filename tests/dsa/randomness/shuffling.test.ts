import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  drawIndex,
  seededRandom,
  shuffleByDrawing,
  shuffleByRandomSort,
  shuffleBySwappingAnywhere,
  shuffleInPlace,
  tallyShuffles,
} from 'stepwise-dsa';
import { ascending, forAll, integers, range } from '../../support/properties.ts';
import { everyRun } from './every-run.ts';

const countdown = (n) => range(n).map((made) => n - made);
const firstDraws = (seed, count) => range(count).map(seededRandom(seed));

function shuffled(shuffle, items, random) {
  const copy = [...items];
  return shuffle(copy, random) ?? copy;
}

test.each([0, 1, 2, 3, 4, 5])('each order of %i items comes from exactly one run', (n) => {
  const orders = countdown(n).reduce((product, each) => product * each, 1);
  for (const shuffle of [shuffleInPlace, shuffleByDrawing]) {
    const tally = everyRun(countdown(n), (random) => shuffled(shuffle, range(n), random).join(''));
    expect(Object.values(tally)).toEqual(new Array(orders).fill(1));
  }
});

test('swapping with any cell shares 27 runs unevenly', () => {
  const tally = everyRun([3, 3, 3], (random) => shuffled(shuffleBySwappingAnywhere, 'ABC', random).join(''));
  expect(tally).toEqual({ ABC: 4, ACB: 5, BAC: 5, BCA: 5, CAB: 4, CBA: 4 });
});

test('a tally is level for Fisher–Yates, and far from level for a random sort', () => {
  const spread = (shuffle) => {
    const counts = [...tallyShuffles(shuffle, 'ABC', 5400, seededRandom(1)).values()];
    expect(counts.reduce((sum, count) => sum + count)).toBe(5400);
    return Math.max(...counts) / Math.min(...counts);
  };
  expect(spread(shuffleInPlace)).toBeLessThan(1.15);
  expect(spread(shuffleByRandomSort)).toBeGreaterThan(1.8);
});

test('every shuffle keeps its items', () => {
  forAll(integers, fc.integer(), (items, seed) => {
    for (const shuffle of [
      shuffleInPlace,
      shuffleByDrawing,
      shuffleBySwappingAnywhere,
      shuffleByRandomSort,
    ]) {
      expect(ascending(shuffled(shuffle, items, seededRandom(seed)))).toEqual(ascending(items));
    }
  });
  expect(new Set(shuffled(shuffleInPlace, range(100_000), seededRandom(1))).size).toBe(100_000);
});

test('a seed repeats its numbers, and its neighbor gives others', () => {
  expect(firstDraws(7, 20)).toEqual(firstDraws(7, 20));
  expect(new Set([...firstDraws(7, 20), ...firstDraws(8, 20)]).size).toBe(40);
  expect(() => seededRandom(0.5)).toThrow(RangeError);
});

test.each([
  ['one seed', firstDraws(0, 10_000)],
  ['the first draws of neighboring seeds', range(10_000, -5000).map((seed) => seededRandom(seed)())],
])('the numbers from %s are spread evenly from 0 up to 1', (_, numbers) => {
  const counts = range(10).map((tenth) => numbers.filter((each) => Math.floor(each * 10) === tenth).length);
  expect(counts.reduce((sum, count) => sum + count)).toBe(10_000);
  for (const count of counts) expect(Math.abs(count - 1000)).toBeLessThan(110);
});

test('drawIndex stays in range, and refuses an empty or fractional one', () => {
  expect([0, 1 - 2 ** -53].map((draw) => drawIndex(3, () => draw))).toEqual([0, 2]);
  for (const count of [0, 2.5, NaN]) expect(() => drawIndex(count, Math.random)).toThrow(RangeError);
});

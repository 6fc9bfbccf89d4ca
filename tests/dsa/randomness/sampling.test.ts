import { expect, test } from 'vitest';
import {
  mergeReservoirs,
  reservoirSample,
  sampleByStoring,
  seededRandom,
  weightedStreamPick,
} from 'stepwise-dsa';
import { ascending, range } from '../../support/properties.ts';
import { everyRun } from './every-run.ts';

test.each([
  [5, 1, 5],
  [5, 2, 10],
  [6, 3, 20],
  [4, 4, 1],
])('from %i items, every choice of %i is equally likely', (n, k, choices) => {
  const tallies = [
    everyRun(range(n - k, k + 1), (random) => ascending(reservoirSample(range(n), k, random)).join()),
    everyRun(range(n, 1).reverse(), (random) => ascending(sampleByStoring(range(n), k, random)).join()),
  ];
  for (const tally of tallies) {
    expect(Object.keys(tally)).toHaveLength(choices);
    expect(new Set(Object.values(tally)).size).toBe(1);
  }
});

test.each([reservoirSample, sampleByStoring])('%o with fewer than k items, or an odd k', (sample) => {
  expect(ascending(sample([-4, -4], 3))).toEqual([-4, -4]);
  expect(sample([], 3)).toEqual([]);
  expect(sample([1, 2], 0)).toEqual([]);
  for (const k of [-1, 1.5]) expect(() => sample([1, 2], k)).toThrow(RangeError);
});

test('a reservoir reads a long stream that can be read only once', () => {
  const kept = reservoirSample(range(100_000).values(), 50, seededRandom(1));
  expect(new Set(kept).size).toBe(50);
  expect(kept.filter((item) => item >= 50_000).length).toBeGreaterThan(15);
});

test('weightedStreamPick chooses in proportion to weight', () => {
  const tally = everyRun([2, 5, 6], (random) => weightedStreamPick([2, 3, 1], range(3).map(random)));
  expect(tally).toEqual({ 0: 20, 1: 30, 2: 10 });
  expect(weightedStreamPick([], [])).toBe(-1);
});

test('mergeReservoirs splits the sample as drawing from one hat would', () => {
  const [left, right] = [
    { kept: ['a', 'b'], seen: 4 },
    { kept: ['x', 'y'], seen: 2 },
  ];
  const tally = everyRun([6, 5], (random) => mergeReservoirs(left, right, range(2).map(random)).join(''));
  expect(tally).toEqual({ ab: 4 * 3, ax: 4 * 2, xa: 2 * 4, xy: 2 * 1 });
  expect(mergeReservoirs({ kept: [], seen: 0 }, right, [0, 0, 0])).toEqual(['x', 'y']);
});

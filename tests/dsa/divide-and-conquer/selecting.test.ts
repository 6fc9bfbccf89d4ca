import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import {
  fewestToReach,
  medianBySelection,
  percentileBySelection,
  quickselect,
  quickselectByScan,
} from 'stepwise-dsa';
import { Random } from '../../../src/engine/random.ts';
import { ascending, forAll, integers, range, sum } from '../../support/properties.ts';

const { random } = Math;
beforeEach(() => {
  const seeded = new Random(10);
  Math.random = () => seeded.next();
});
afterEach(() => void (Math.random = random));

const someIntegers = integers.filter((items) => items.length > 0);

function comparisonsAmongEqual(select, n, rank) {
  let looks = 0;
  select(new Array(n).fill({ valueOf: () => (looks++, 30) }), rank);
  return looks / 2;
}

describe.each([quickselect, quickselectByScan])('%o', (select) => {
  test('agrees with sorting, and leaves the array split at the rank', () => {
    forAll(someIntegers, fc.nat(), (original, choice) => {
      const [items, sorted, rank] = [[...original], ascending(original), choice % original.length];
      expect(select(items, rank)).toBe(sorted[rank]);
      expect([...ascending(items.slice(0, rank)), items[rank], ...ascending(items.slice(rank + 1))]).toEqual(
        sorted,
      );
    });
  });

  test('refuses a rank that no item has', () => {
    for (const rank of [-1, 2, 0.5, NaN]) expect(() => select([1, 2], rank)).toThrow(/No item has rank/);
    expect(() => select([], 0)).toThrow(/No item has rank/);
  });
});

test('a random pivot alone stays quadratic on equal items', () => {
  const scanned = (n) => sum(range(n / 2 + 1, n / 2 - 1));
  expect(comparisonsAmongEqual(quickselectByScan, 400, 200)).toBe(scanned(400));
  expect(Math.round(scanned(20_000) / 1e6)).toBe(150);
});

test.each([20_000, 100_000])('quickselect is linear on %i equal items, and does not overflow', (n) => {
  for (const rank of [0, n / 2, n - 1])
    expect(comparisonsAmongEqual(quickselect, n, rank)).toBeLessThan(3 * n);
});

test('medians and percentiles agree with their definitions', () => {
  forAll(someIntegers, fc.nat(100), (items, percent) => {
    const sorted = ascending(Object.freeze(items));
    const middle = (items.length - 1) / 2;
    expect(medianBySelection(items)).toBe((sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2);
    expect(percentileBySelection(items, percent)).toBe(
      sorted.find((_, index) => 100 * (index + 1) >= percent * items.length),
    );
  });
});

test('medians and percentiles refuse what has no answer', () => {
  expect(() => medianBySelection([])).toThrow(RangeError);
  expect(() => percentileBySelection([], 50)).toThrow(RangeError);
  for (const percent of [-1, 101, NaN]) expect(() => percentileBySelection([1], percent)).toThrow(/0 to 100/);
});

test('fewestToReach takes 100,000 equal values', () => {
  expect(fewestToReach(new Array(100_000).fill(2), 100_001)).toBe(50_001);
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  buildPrefixSums,
  countSubarraysByLoops,
  countSubarraysWithSum,
  longestSteadyStretch,
  maxCircularSum,
  maxSubarrayByExtending,
  maxSubarrayByRecounting,
  maxSubarrayKadane,
  maxSumSkippingOne,
  shortestWindowReaching,
  sumFromPrefixes,
  tramLoads,
  windowAverages,
  windowMaxima,
  windowMinima,
  windowSums,
  windowSumsByRecounting,
  windowsWithSum,
} from 'stepwise-dsa';
import { forAll, range, smallInteger, sum } from '../../support/properties.ts';
import { subarraysOf } from './oracles.ts';

const arraysOf = (item, minLength = 0) =>
  fc.array(item, { minLength, maxLength: 14, size: 'max' }).map(Object.freeze);
const mixed = arraysOf(smallInteger);
const filled = arraysOf(smallInteger, 1);
const withZeros = arraysOf(fc.nat(3));

describe('windows', () => {
  test.each([
    [windowSumsByRecounting, sum],
    [windowSums, sum],
    [windowAverages, (part) => sum(part) / part.length],
    [windowMaxima, (part) => Math.max(...part)],
    [windowMinima, (part) => Math.min(...part)],
  ])('%o agrees with slicing', (slide, summarize) => {
    forAll(mixed, fc.integer({ min: 1, max: 8 }), (items, width) => {
      const parts = subarraysOf(items).filter(({ part }) => part.length === width);
      expect(slide(items, width)).toEqual(parts.map(({ part }) => summarize(part)));
    });
    for (const width of [0, -1, 1.5]) expect(() => slide([1, 2], width)).toThrow(`${width} items wide`);
  });

  test('the stretching windows agree with trying every subarray', () => {
    forAll(withZeros, fc.integer({ min: -1, max: 9 }), (items, target) => {
      const spans = (isWanted) =>
        subarraysOf(items)
          .filter(({ sum }) => isWanted(sum))
          .map(({ from, to }) => [from, to]);
      expect(windowsWithSum(items, target)).toEqual(spans((sum) => sum === target));
      const [shortest = null] = spans((sum) => sum >= target).sort((a, b) => a[1] - a[0] - (b[1] - b[0]));
      expect(shortestWindowReaching(items, target)).toEqual(shortest);
    });
  });

  test('zeros give several windows, and negatives are refused', () => {
    expect(windowsWithSum([0, 1, 0], 1)).toHaveLength(4);
    expect(() => windowsWithSum([1, -1, 3], 3)).toThrow('negative -1');
    expect(() => shortestWindowReaching([1, -1, 3], 3)).toThrow('negative -1');
  });

  test('longestSteadyStretch refuses a negative spread', () => {
    expect(() => longestSteadyStretch([1], -1)).toThrow('cannot be -1');
  });
});

describe('prefix sums', () => {
  test('give the sum of every range, and refuse others', () => {
    forAll(mixed, (items) => {
      const prefixes = buildPrefixSums(items);
      const all = subarraysOf(items);
      expect(all.map(({ from, to }) => sumFromPrefixes(prefixes, from, to))).toEqual(
        all.map(({ sum }) => sum),
      );
    });
    expect(sumFromPrefixes([0], 0, -1)).toBe(0);
    for (const [from, to] of [
      [-1, 0],
      [0, 2],
      [2, 0],
      [0.5, 1],
    ])
      expect(() => sumFromPrefixes([0, 1, 2], from, to)).toThrow('no range');
  });

  test.each([countSubarraysByLoops, countSubarraysWithSum])('%o counts with negatives and zeros', (count) => {
    forAll(arraysOf(fc.integer({ min: -3, max: 3 })), fc.integer({ min: -3, max: 3 }), (items, target) => {
      expect(count(items, target)).toBe(subarraysOf(items).filter(({ sum }) => sum === target).length);
    });
    expect([count([1, -1, 3], 3), count([0, 1, 0], 1), count([0, 0], 0)]).toEqual([2, 4, 3]);
  });

  test('tramLoads refuses a ride past the last stop', () => {
    expect(() => tramLoads(3, [[1, 3, 1]])).toThrow('no ride');
  });
});

describe('maximum subarrays', () => {
  const bestOf = (items) => Math.max(...subarraysOf(items).map(({ sum }) => sum));

  test.each([maxSubarrayByRecounting, maxSubarrayByExtending, maxSubarrayKadane])(
    '%o gives the best sum and its indexes',
    (find) => {
      forAll(filled, (items) => {
        const best = bestOf(items);
        const { from, to, sum } = subarraysOf(items).find((each) => each.sum === best);
        expect(find(items)).toEqual({ from, to, sum });
      });
      expect(find([-4, -2, -6])).toEqual({ from: 1, to: 1, sum: -2 });
      expect(find([2, 3, -7, 4, -1, 5, -3, 2])).toEqual({ from: 3, to: 5, sum: 8 });
      expect(() => find([])).toThrow('empty');
    },
  );

  test('maxSumSkippingOne agrees with trying every omission, and both variants need an item', () => {
    forAll(filled, (items) => {
      const omissions = items.map((_, at) => items.toSpliced(at, 1));
      expect(maxSumSkippingOne(items)).toBe(Math.max(...[items, ...omissions].map(bestOf)));
    });
    for (const find of [maxCircularSum, maxSumSkippingOne]) expect(() => find([])).toThrow('empty');
  });
});

test('100,000 items', () => {
  const zeros = new Array(100_000).fill(0);
  expect(countSubarraysWithSum(zeros, 0)).toBe(5_000_050_000);
  expect(windowsWithSum(zeros, 1)).toEqual([]);
  expect(windowMinima(range(100_000), 99_999)).toEqual([0, 1]);
  expect(maxSubarrayKadane(range(100_000)).sum).toBe(4_999_950_000);
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  countPairsApart,
  groupByKey,
  mostCommonWord,
  runningTally,
  twoSumByList,
  twoSumByMap,
  twoSumByPairs,
} from 'stepwise-dsa';
import { forAll, integers, range, smallInteger } from '../../support/properties.ts';

const words = fc.array(fc.constantFrom('', 'oak', 'constructor', '__proto__'));
const pairsOf = (items) => items.flatMap((item, at) => items.slice(0, at).map((earlier) => [earlier, item]));

describe.each([twoSumByPairs, twoSumByList, twoSumByMap])('%o', (twoSum) => {
  test('finds a pair exactly when there is one', () => {
    forAll(integers, smallInteger, (items, target) => {
      const pair = twoSum(Object.freeze(items), target);
      expect(pair !== null).toBe(pairsOf(items).some(([a, b]) => a + b === target));
      if (pair) expect([pair[0] < pair[1], items[pair[0]] + items[pair[1]]]).toEqual([true, target]);
    });
  });

  test('an item cannot pair with itself, but can with its equal', () => {
    expect([twoSum([30], 60), twoSum([30, 12], 60), twoSum([30, 30], 60)]).toEqual([null, null, [0, 1]]);
  });
});

test('100,000 items, all different or all equal', () => {
  expect(twoSumByMap(range(100_000), 199_997)).toEqual([99_998, 99_999]);
  expect(countPairsApart(new Array(100_000).fill(7), 0)).toBe(4_999_950_000);
});

test('counting and grouping agree with filtering, even on keys that every object has', () => {
  forAll(words, (items) => {
    const counts = items.map((item, at) => items.slice(0, at + 1).filter((other) => other === item).length);
    expect(runningTally(items)).toEqual(counts);
    expect(mostCommonWord(items)).toBe(items[counts.indexOf(Math.max(...counts))]);
    expect([...groupByKey(items.map((item, at) => [item, at]))]).toEqual([
      ...Map.groupBy(items.keys(), (at) => items[at]),
    ]);
  });
});

test('array keys compare by identity', () => {
  expect(
    groupByKey([
      [[2, 5], 'a'],
      [[2, 5], 'b'],
    ]).size,
  ).toBe(2);
});

test('countPairsApart refuses a negative difference', () => {
  expect(() => countPairsApart([], -1)).toThrow('negative');
});

import { expect, test } from 'vitest';
import { insertionSort } from '../../../src/dsa/average-case/insertion-sort.ts';
import {
  countInversionsByMerging,
  countInversionsByPairs,
  countInversionsByShifting,
  mergeAndCount,
  rankingDisagreements,
} from 'stepwise-dsa';
import { ascending, forAll, integers, range, sortedIntegers } from '../../support/properties.ts';

const counters = [countInversionsByPairs, countInversionsByShifting, countInversionsByMerging];
const blame = (items) => items.map((item, at) => items.slice(at + 1).filter((later) => later < item).length);
const inversionsOf = (items) => blame(items).reduce((sum, count) => sum + count, 0);

test('every counter agrees with the definition, and leaves its input alone', () => {
  forAll(integers, (items) => {
    Object.freeze(items);
    for (const count of counters) expect(count(items)).toBe(inversionsOf(items));
  });
});

test('insertion sort shifts once for each inversion', () => {
  forAll(integers, (items) => {
    let writes = 0;
    insertionSort(
      new Proxy([...items], { set: (array, key, value) => (writes++, Reflect.set(array, key, value)) }),
    );
    expect(writes - Math.max(0, items.length - 1)).toBe(inversionsOf(items));
  });
});

test('a merge counts the pairs across', () => {
  forAll(sortedIntegers, sortedIntegers, (left, right) => {
    const both = [...left, ...right];
    expect(mergeAndCount(left, right)).toEqual({ sorted: ascending(both), inversions: inversionsOf(both) });
  });
});

test.each([
  [[], 0],
  [[5], 0],
  [[5, 5, 5], 0],
  [[3, 8, 1, 6, 5, 2, 7, 4], 14],
  [[2, 3, 4, 5, 6, 7, 8, 1], 7],
  [[8, 7, 6, 5, 4, 3, 2, 1], 28],
])('%j has %i inversions', (items, inversions) => {
  for (const count of counters) expect(count(items)).toBe(inversions);
});

test('100,000 backward items have more inversions than 32 bits hold', () => {
  expect(countInversionsByMerging(range(100_000).reverse())).toBe(4_999_950_000);
});

test('rankingDisagreements agrees with comparing every pair', () => {
  forAll(integers, (items) => {
    const first = [...new Set(items)].map(String);
    const second = first.toSorted();
    const opposed = first.flatMap((a, at) =>
      first.slice(at + 1).filter((b) => second.indexOf(a) > second.indexOf(b)),
    );
    expect(rankingDisagreements(first, second)).toBe(opposed.length);
  });
  expect(() => rankingDisagreements(['a'], ['b'])).toThrow(RangeError);
});

import { expect, test } from 'vitest';
import { kthSmallestOfTwo, medianOfTallies, medianOfTwoByCut, medianOfTwoByMerging } from 'stepwise-dsa';
import { ascending, forAll, range, sortedIntegers } from '../../support/properties.ts';

const finders = [medianOfTwoByMerging, medianOfTwoByCut];
const medianOf = (sorted) => (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;

function expectRight(first, second) {
  const all = ascending([...first, ...second]);
  for (const find of all.length > 0 ? finders : []) expect(find(first, second)).toBe(medianOf(all));
}

test('the median agrees with sorting', () => {
  forAll(sortedIntegers, sortedIntegers, expectRight);
});

test('every way to deal up to seven items into two lists, empty ones included', () => {
  for (const total of range(8)) {
    for (const bits of range(2 ** total)) {
      const dealt = (side) => range(total, -2).filter((_, at) => ((bits >> at) & 1) === side);
      expectRight(dealt(0), dealt(1));
    }
  }
});

test.each(finders)('%o with one or both lists empty', (find) => {
  expect([find([], [4, 6]), find([0], [])]).toEqual([5, 0]);
  expect(() => find([], [])).toThrow('Both arrays are empty.');
});

test('the tanks have a median of 35, and a large list is no trouble', () => {
  for (const find of finders) {
    expect(find([23, 36, 40, 44, 58], [8, 12, 15, 21, 29, 35, 38, 52])).toBe(35);
    expect(find(range(100_000), [100_000])).toBe(50_000);
  }
});

test('a place outside the lists is refused', () => {
  for (const k of [0, 3]) expect(() => kthSmallestOfTwo([1], [2], k)).toThrow(RangeError);
});

test('medianOfTallies refuses counts that add up to 0', () => {
  expect(() => medianOfTallies([4], [0])).toThrow(RangeError);
});

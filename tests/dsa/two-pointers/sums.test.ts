import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  pairSumsByLoops,
  pairSumsByMap,
  pairSumsByPointers,
  pairSumSorted,
  pairSumValues,
  threeSum,
  threeSumByLoops,
} from 'stepwise-dsa';
import {
  ascending,
  forAll,
  integers,
  range,
  smallInteger,
  sortedIntegers,
} from '../../support/properties.ts';

/** Every way to choose `count` indexes below `end`, each in rising order. */
const choices = (end, count) =>
  count === 0 ? [[]] : range(end).flatMap((last) => choices(last, count - 1).map((rest) => [...rest, last]));
const sumAt = (items, indexes) => indexes.reduce((sum, index) => sum + items[index], 0);
const withSum = (items, count, target) =>
  choices(items.length, count).filter((indexes) => sumAt(items, indexes) === target);
const asText = (groups) => groups.map(String).sort();
const valuesOf = (items, groups) => [
  ...new Set(asText(groups.map((indexes) => ascending(indexes.map((index) => items[index]))))),
];
const short = fc.array(smallInteger, { maxLength: 12, size: 'max' });

test('pairSumSorted finds a pair exactly when there is one', () => {
  forAll(sortedIntegers, smallInteger, (items, target) => {
    const pairs = withSum(items, 2, target);
    if (pairs.length === 0) expect(pairSumSorted(items, target)).toBeNull();
    else expect(pairs).toContainEqual(pairSumSorted(items, target));
  });
  expect(pairSumSorted([33], 66)).toBeNull();
  expect(pairSumSorted(range(100_000), 199_997)).toEqual([99_998, 99_999]);
});

test.each([pairSumsByLoops, pairSumsByMap, pairSumsByPointers])(
  '%o lists every index pair of a frozen array',
  (find) => {
    forAll(integers, smallInteger, (items, target) => {
      expect(asText(find(Object.freeze(items), target))).toEqual(asText(withSum(items, 2, target)));
    });
    expect(find([1, 1, 1, 1], 2)).toHaveLength(6);
    expect(find([3, 3, 5, 5, 5, 7, 7], 10)).toHaveLength(7);
  },
);

test('pairSumValues lists each value pair once', () => {
  forAll(sortedIntegers, smallInteger, (items, target) => {
    expect(asText(pairSumValues(items, target))).toEqual(valuesOf(items, withSum(items, 2, target)));
  });
  expect(pairSumValues([1, 1, 1, 1], 2)).toEqual([[1, 1]]);
});

test.each([threeSumByLoops, threeSum])('%o lists each value triple of a frozen array once', (find) => {
  forAll(short, smallInteger, (items, target) => {
    expect(asText(find(Object.freeze(items), target))).toEqual(valuesOf(items, withSum(items, 3, target)));
  });
  expect(find([0, 0, 0, 0], 0)).toEqual([[0, 0, 0]]);
});

test('100,000 equal items give one triple', () => {
  expect(threeSum(new Array(100_000).fill(2), 6)).toEqual([[2, 2, 2]]);
});

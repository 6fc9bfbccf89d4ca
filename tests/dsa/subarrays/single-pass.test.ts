import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  longestConsecutiveBySet,
  longestConsecutiveBySorting,
  minMaxByPairs,
  minMaxByScanning,
  missingBySearching,
  missingBySum,
  missingByXor,
  unpairedNumber,
} from 'stepwise-dsa';
import { ascending, forAll, integers, range, smallInteger } from '../../support/properties.ts';

const shuffledIssues = fc
  .integer({ min: 2, max: 30 })
  .chain((count) => fc.shuffledSubarray(range(count, 1), { minLength: count }));

test.each([minMaxByScanning, minMaxByPairs])('%o agrees with Math.min and Math.max', (find) => {
  forAll(smallInteger, integers, (first, rest) => {
    expect(find([first, ...rest])).toEqual([Math.min(first, ...rest), Math.max(first, ...rest)]);
  });
  expect(() => find([])).toThrow('empty');
});

/** Each comparison converts two items to numbers. */
function comparisonsOf(find, values) {
  let conversions = 0;
  const counted = (value) => ({
    valueOf() {
      conversions++;
      return value;
    },
  });
  find(values.map(counted));
  return conversions / 2;
}

test.each([1, 2, 3, 8, 9, 100])(
  '%d items take ⌈3n/2⌉ - 2 comparisons in pairs, and up to 2n - 2 singly',
  (n) => {
    expect(comparisonsOf(minMaxByPairs, range(n))).toBe(Math.ceil(1.5 * n) - 2);
    expect(comparisonsOf(minMaxByScanning, range(n))).toBe(2 * n - 2);
  },
);

test.each([missingBySearching, missingBySum, missingByXor])('%o finds the number taken out', (find) => {
  forAll(shuffledIssues, ([taken, ...rest]) => expect(find(rest)).toBe(taken));
  expect(find([])).toBe(1);
});

test('totals pass 32 bits at 65,536 issues and 53 bits at about 134 million', () => {
  const total = (last) => (last * (last + 1)) / 2;
  expect([65_535, 65_536].map((last) => total(last) < 2 ** 31)).toEqual([true, false]);
  expect([134e6, 135e6].map((last) => total(last) < 2 ** 53)).toEqual([true, false]);
  const items = range(100_000, 1).toSpliced(76, 1);
  expect([missingBySum(items), missingByXor(items)]).toEqual([77, 77]);
});

test('unpairedNumber finds the odd one', () => {
  forAll(integers, smallInteger, (pairs, odd) =>
    expect(unpairedNumber([...pairs, odd, ...ascending(pairs)])).toBe(odd),
  );
});

test.each([longestConsecutiveBySorting, longestConsecutiveBySet])('%o agrees with a number line', (find) => {
  forAll(integers, (items) => {
    const line = range(25, -12).map((value) => (items.includes(value) ? 'x' : ' '));
    const runs = line.join('').split(' ');
    expect(find(Object.freeze(items))).toBe(Math.max(...runs.map((run) => run.length)));
  });
  expect(find([...new Array(50_000).fill(0), ...range(50_000)])).toBe(50_000);
});

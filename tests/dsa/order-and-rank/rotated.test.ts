import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rotationStart, searchRotated, searchRotatedWithDuplicates, warmestReading } from 'stepwise-dsa';
import { forAll, range, smallInteger, sortedIntegers } from '../../support/properties.ts';

const rotate = (items, by) => items.map((_, index) => items[(index + by) % items.length]);

test('every rotation of different items is searched as a scan would', () => {
  forAll(sortedIntegers, fc.nat(40), smallInteger, (sorted, by, target) => {
    const items = rotate([...new Set(sorted)], by);
    expect(rotationStart(items)).toBe(Math.max(0, items.indexOf(Math.min(...items))));
    expect(searchRotated(items, target)).toBe(items.indexOf(target));
  });
});

test('every small array with duplicates is searched rightly, in every rotation', () => {
  const missed = range(125).flatMap((code) => {
    const sorted = [1, 5, 25].flatMap((place, value) =>
      new Array(Math.floor(code / place) % 5).fill(value - 1),
    );
    return range(sorted.length + 1)
      .map((by) => rotate(sorted, by))
      .filter((items) =>
        range(5, -2).some((target) => {
          const found = searchRotatedWithDuplicates(items, target);
          return items.includes(target) ? items[found] !== target : found !== -1;
        }),
      );
  });
  expect(missed).toEqual([]);
});

test('duplicates defeat the search that does not expect them', () => {
  expect(searchRotated([40, 41, 40, 40, 40], 41)).toBe(-1);
  expect(searchRotatedWithDuplicates([40, 41, 40, 40, 40], 41)).toBe(1);
});

test('one odd item is found among 100,000 equal ones', () => {
  const equal = new Array(100_000).fill(40);
  expect(searchRotatedWithDuplicates(equal, 41)).toBe(-1);
  expect(searchRotatedWithDuplicates(equal.with(49_000, 41), 41)).toBe(49_000);
});

test('warmestReading refuses an empty array', () => {
  expect(() => warmestReading([])).toThrow(RangeError);
});

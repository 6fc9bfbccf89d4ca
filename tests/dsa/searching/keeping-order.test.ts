import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstOutOfOrder, insertOrdered, updateOrdered } from '../../../src/dsa/index.ts';
import {
  ascending,
  forAll,
  integers,
  range,
  smallInteger,
  sortedIntegers,
} from '../../support/properties.ts';

test('inserting one at a time gives what sorting gives, each after its equals', () => {
  forAll(integers, (values) => {
    const items = [];
    for (const value of values) expect(insertOrdered(items, value)).toBe(items.lastIndexOf(value));
    expect(items).toEqual(ascending(values));
  });
});

test('inserting at the front of 100,000 items', () => {
  const items = range(100_000, 1);
  insertOrdered(items, 0);
  expect(items).toEqual(range(100_001));
});

test('updateOrdered gives what replacing and sorting gives', () => {
  forAll(
    sortedIntegers.filter((items) => items.length > 0),
    fc.nat(),
    smallInteger,
    (items, place, value) => {
      const index = place % items.length;
      const expected = ascending(items.with(index, value));
      updateOrdered(items, index, value);
      expect(items).toEqual(expected);
    },
  );
});

test.each([-1, 2, 0.5])('updateOrdered refuses index %d', (index) => {
  expect(() => updateOrdered([1, 2], index, 5)).toThrow(`no index ${index}`);
});

test('firstOutOfOrder ends the longest ordered prefix', () => {
  forAll(integers, (items) => {
    const isOrderedUpTo = (end) =>
      String(items.slice(0, end + 1)) === String(ascending(items.slice(0, end + 1)));
    expect(firstOutOfOrder(items)).toBe(items.findIndex((_, index) => !isOrderedUpTo(index)));
  });
});

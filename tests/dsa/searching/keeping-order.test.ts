import { expect, test } from 'vitest';
import { insertOrdered, updateOrdered } from 'stepwise-dsa';
import { ascending, forAll, integers, range } from '../../support/properties.ts';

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

test.each([-1, 2, 0.5])('updateOrdered refuses index %d', (index) => {
  expect(() => updateOrdered([1, 2], index, 5)).toThrow(`no index ${index}`);
});

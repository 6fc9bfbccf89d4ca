import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { hasDuplicateByFlags, hasDuplicateByPairs } from 'stepwise-dsa';
import { forAll, range } from '../../support/properties.ts';

const lockers = fc.array(fc.nat(19), { maxLength: 10 });

test('both checks agree with a Set', () => {
  forAll(lockers, (items) => {
    const expected = new Set(items).size < items.length;
    expect(hasDuplicateByFlags(items)).toBe(expected);
    expect(hasDuplicateByPairs(items)).toBe(expected);
    expect(hasDuplicateByPairs(items.map((item) => -item / 2))).toBe(expected);
    expect(hasDuplicateByPairs(items.map(String))).toBe(expected);
  });
});

test.each([
  [[], false],
  [[0], false],
  [[0, 0], true],
])('%j', (items, expected) => {
  expect([hasDuplicateByPairs(items), hasDuplicateByFlags(items)]).toEqual([expected, expected]);
});

test.each([6, 100])('%i different items take n(n - 1)/2 comparisons', (n) => {
  let reads = 0;
  hasDuplicateByPairs(
    new Proxy(range(n), { get: (array, key) => (key !== 'length' && reads++, array[key]) }),
  );
  expect(reads / 2).toBe((n * (n - 1)) / 2);
});

test('flags cope with 100,000 items', () => {
  expect(hasDuplicateByFlags(range(100_000))).toBe(false);
  expect(hasDuplicateByFlags([...range(100_000), 0])).toBe(true);
});

test('the flags take space by the largest value, not by the number of items', () => {
  const fill = vi.spyOn(Array.prototype, 'fill');
  hasDuplicateByFlags([3, 900_000]);
  const [flags] = fill.mock.contexts as boolean[][];
  fill.mockRestore();
  expect(flags.length).toBe(900_001);
});

test.each([-3, 2.5, NaN, 1_000_001])('flags refuse %d', (value) => {
  expect(() => hasDuplicateByFlags([1, value])).toThrow(`not ${value}`);
});

import { expect, test } from 'vitest';
import { breakEvenSize, everyOtherByStriding, everyOtherByTesting, previewSamples } from 'stepwise-dsa';
import { forAll, integers, range } from '../../support/properties.ts';

test('testing and striding both keep the items at even indexes', () => {
  forAll(integers, (items) => {
    const expected = range(Math.ceil(items.length / 2)).map((half) => items[2 * half]);
    expect([everyOtherByTesting(items), everyOtherByStriding(items)]).toEqual([expected, expected]);
  });
});

test('striding takes half the turns', () => {
  const turnsOf = (everyOther) => {
    let loopTests = 0;
    everyOther(
      new Proxy(range(100_000), { get: (array, key) => (key === 'length' && loopTests++, array[key]) }),
    );
    return loopTests - 1;
  };
  expect([everyOtherByTesting, everyOtherByStriding].map(turnsOf)).toEqual([100_000, 50_000]);
});

test.each([0, -2, 3, 0.5, 8])('four items do not split into %d parts', (count) => {
  expect(() => previewSamples([1, 2, 3, 4], count)).toThrow(`${count} equal parts`);
});

test('breakEvenSize refuses a negative cost', () => {
  expect(() => breakEvenSize(-1, 5)).toThrow('negative');
  expect(() => breakEvenSize(5, -1)).toThrow('negative');
});

test('100n ties with n² at 100, and wins from 101', () => {
  expect([0, 100, 200, 1000].map((perItem) => breakEvenSize(0, perItem))).toEqual([1, 101, 201, 1001]);
  expect(breakEvenSize(1e6, 1e6)).toBe(1_000_001);
});

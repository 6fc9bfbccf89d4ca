import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  breakEvenSize,
  everyOtherByStriding,
  everyOtherByTesting,
  previewSamples,
} from '../../../src/dsa/index.ts';
import { forAll, integers, range, smallInteger } from '../../support/properties.ts';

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

test('previewSamples gives the first item of each part', () => {
  forAll(fc.array(smallInteger, { minLength: 1 }), integers, (firsts, filler) => {
    expect(
      previewSamples(
        firsts.flatMap((first) => [first, ...filler]),
        firsts.length,
      ),
    ).toEqual(firsts);
  });
});

test.each([0, -2, 3, 0.5, 8])('four items do not split into %d parts', (count) => {
  expect(() => previewSamples([1, 2, 3, 4], count)).toThrow(`${count} equal parts`);
});

test('breakEvenSize agrees with trying each size', () => {
  forAll(fc.nat(2000), fc.nat(200), (setup, perItem) => {
    expect(breakEvenSize(setup, perItem)).toBe(
      range(300, 1).find((size) => setup + perItem * size < size ** 2),
    );
  });
});

test('breakEvenSize refuses a negative cost', () => {
  expect(() => breakEvenSize(-1, 5)).toThrow('negative');
  expect(() => breakEvenSize(5, -1)).toThrow('negative');
});

test('100n ties with n² at 100, and wins from 101', () => {
  expect([0, 100, 200, 1000].map((perItem) => breakEvenSize(0, perItem))).toEqual([1, 101, 201, 1001]);
  expect(breakEvenSize(1e6, 1e6)).toBe(1_000_001);
});

import { expect, test } from 'vitest';
import { fewestCraneSwaps, selectionSort } from 'stepwise-dsa';
import { bubbleSort } from '../../../src/dsa/quadratic-time/index.ts';
import { ascending, forAll, integers, range } from '../../support/properties.ts';
import { countSortSteps } from '../../support/count-sort-steps.ts';

const smallestLast = (n) => [...range(n - 1, 1), 0];

test('selectionSort agrees with the built-in sort', () => {
  forAll(integers, (items) => {
    const expected = ascending(items);
    selectionSort(items);
    expect(items).toEqual(expected);
  });
});

test('2,000 reversed items', () => {
  const items = range(2000).reverse();
  selectionSort(items);
  expect(items).toEqual(range(2000));
});

test('any input takes n(n - 1)/2 comparisons and at most n - 1 swaps', () => {
  forAll(integers, (rest) => {
    const { comparisons, swaps } = countSortSteps(selectionSort, [0, ...rest]);
    expect(comparisons).toBe(((rest.length + 1) * rest.length) / 2);
    expect(swaps).toBeLessThanOrEqual(rest.length);
  });
});

test('20 items take 190 comparisons and at most 19 swaps', () => {
  expect(countSortSteps(selectionSort, range(20))).toEqual({ comparisons: 190, swaps: 0 });
  expect(countSortSteps(selectionSort, range(20).reverse())).toEqual({ comparisons: 190, swaps: 10 });
  expect(countSortSteps(selectionSort, smallestLast(20))).toEqual({ comparisons: 190, swaps: 19 });
});

test.each([5, 10, 40, 80])('%i items can take all n - 1 swaps', (n) => {
  expect(countSortSteps(selectionSort, smallestLast(n)).swaps).toBe(n - 1);
});

test('the five crates take two swaps, and six with bubble sort', () => {
  const swapsBy = (sort) => countSortSteps(sort, [52, 31, 68, 17, 45]).swaps;
  expect([selectionSort, bubbleSort].map(swapsBy)).toEqual([2, 6]);
});

test('fewestCraneSwaps copes with 100,000 crates', () => {
  expect(fewestCraneSwaps(smallestLast(100_000))).toBe(99_999);
});

test.each([[[1, 1]], [[0, 0]], [[2, 0]], [[-1, 0]]])('fewestCraneSwaps refuses %j', (bays) => {
  expect(() => fewestCraneSwaps(bays)).toThrow('repeated or does not exist');
});

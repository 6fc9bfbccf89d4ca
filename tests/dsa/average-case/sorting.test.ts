import { expect, test } from 'vitest';
import {
  insertionSort,
  insertionSortBy,
  orderWithShifts,
  searchThenShiftSort,
  tallyInsertionSort,
} from 'stepwise-dsa';
import { selectionSort } from '../../../src/dsa/constant-factors/selection-sort.ts';
import { forAll, integers, range, sum } from '../../support/properties.ts';

/** Runs a sort on items that report each use of their value, in an array that reports each write. */
function watch(sort, values) {
  const seen = { comparisons: 0, writes: 0 };
  const items = values.map((value, arrival) => ({
    value,
    arrival,
    valueOf: () => ((seen.comparisons += 0.5), value),
  }));
  sort(new Proxy(items, { set: (...args) => (seen.writes++, Reflect.set(...args)) }));
  return { ...seen, arrivals: items.map(({ arrival }) => arrival) };
}

const ordersOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, at) => ordersOf(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
const pairsOutOfOrder = (items) =>
  sum(items.map((item, at) => items.slice(at).filter((later) => later < item).length));

test.each([
  ['insertionSort', insertionSort],
  ['insertionSortBy', (items) => insertionSortBy(items, Number)],
  ['searchThenShiftSort', searchThenShiftSort],
])('%s agrees with the built-in stable sort', (_, sort) => {
  forAll(integers, (values) => {
    expect(watch(sort, values).arrivals).toEqual(range(values.length).sort((a, b) => values[a] - values[b]));
  });
});

test('selection sort is not stable on 47, 47, 44', () => {
  expect(watch(selectionSort, [47, 47, 44]).arrivals).toEqual([2, 1, 0]);
});

test('100,000 equal items take no shifts', () => {
  const items = new Array(100_000).fill(7);
  insertionSort(items);
  expect(tallyInsertionSort(items)).toMatchObject({ comparisons: 99_999, shifts: 0 });
});

test('the tally is the work of the real sort, with one shift for each pair out of order', () => {
  forAll(integers, (values) => {
    const { comparisons, shifts, insertions } = tallyInsertionSort(values);
    expect(watch(insertionSort, values)).toMatchObject({ comparisons, writes: shifts + insertions });
    expect(shifts).toBe(pairsOutOfOrder(values));
  });
});

test.each([1, 6, 10, 100])('%d reversed items take n² + n - 2 steps', (n) => {
  expect(sum(Object.values(tallyInsertionSort(range(n).reverse())))).toBe(n * n + n - 2);
});

test('a search plus a shift for each item stays under n² steps', () => {
  forAll(integers, (values) => {
    const { comparisons, writes } = watch(searchThenShiftSort, values);
    expect(comparisons + writes).toBeLessThanOrEqual(values.length ** 2);
  });
});

test('comparisons plus moves on sorted, random and reversed input', () => {
  const insertion = (values) => tallyInsertionSort(values).comparisons + tallyInsertionSort(values).shifts;
  const selection = (values) => {
    const { comparisons, writes } = watch(selectionSort, values);
    return comparisons + writes / 2;
  };
  expect([insertion(range(100)), selection(range(100))]).toEqual([99, 4950]);
  expect([insertion(range(100).reverse()), selection(range(100).reverse())]).toEqual([9900, 5000]);

  const mean = (n) => (n * (n - 1)) / 2 + n - sum(range(n, 1).map((each) => 1 / each));
  for (const n of range(6, 1)) {
    const orders = ordersOf(range(n));
    expect(sum(orders.map(pairsOutOfOrder)) / orders.length).toBeCloseTo((n * (n - 1)) / 4);
    for (const work of [insertion, selection])
      expect(sum(orders.map(work)) / orders.length).toBeCloseTo(mean(n));
  }
  expect(Math.round(mean(100))).toBe(5045);
});

test.each([-1, 2.5])('orderWithShifts refuses a count of %d', (count) => {
  expect(() => orderWithShifts(count, 0)).toThrow(`${count} items`);
});

test('orderWithShifts refuses an impossible number of shifts', () => {
  for (const shifts of [-1, 0.5, 4]) expect(() => orderWithShifts(3, shifts)).toThrow('No order');
});

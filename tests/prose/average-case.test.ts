import { listLayerings, selectionSort, tallyInsertionSort } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { Random } from '../../src/engine/random.ts';
import { countSortSteps } from '../support/count-sort-steps.ts';
import { range, sum } from '../support/properties.ts';
import { altered, pageOf } from '../support/prose.ts';

const insertion = pageOf('average-case/insertion-sort');
const cases = pageOf('average-case/best-average-worst');

const shiftsOf = (items) => tallyInsertionSort(items).shifts;
const roughly = (n) => Number(n.toPrecision(2));

test('selection sort makes 15 comparisons on the times and 21 on the stickers', () => {
  expect(countSortSteps(selectionSort, insertion.figure('insertion-sort').input.items).comparisons).toBe(15);
  expect(countSortSteps(selectionSort, cases.figure('nearly-sorted').input.items).comparisons).toBe(21);
});

test('the 44 passes four times, and the 58 costs one comparison', () => {
  const { items } = insertion.figure('insertion-sort').input;
  const roundOf = (time) => {
    const at = items.indexOf(time);
    const [before, after] = [at, at + 1].map((end) => tallyInsertionSort(items.slice(0, end)));
    return { shifts: after.shifts - before.shifts, comparisons: after.comparisons - before.comparisons };
  };
  expect(roundOf(44).shifts).toBe(4);
  expect(roundOf(58)).toEqual({ shifts: 0, comparisons: 1 });
});

test('the second 47 goes in at index 1', () => {
  expect(insertion.figure('insertion-sort').watch('[held, gap]')[9]).toEqual([47, 1]);
});

test('the lower-order terms are a tenth of one percent at a thousand items', () => {
  const steps = sum(Object.values(tallyInsertionSort(range(1000).reverse())));
  expect(100 * (1 - 1000 ** 2 / steps)).toBeCloseTo(0.1);
});

test('a second inner loop costs a factor of two, and only a nested sort is cubic', async () => {
  const { insertionSort, searchThenShiftSort, sortAfterEveryRun } =
    await insertion.stepsIn('add-or-multiply');
  const doubling = (steps) => Math.round(steps[128] / steps[64]);
  expect(Math.round(searchThenShiftSort[128] / insertionSort[128])).toBe(2);
  expect([insertionSort, searchThenShiftSort, sortAfterEveryRun].map(doubling)).toEqual([4, 4, 8]);
});

test('insertion sort keeps Bo ahead of Dai', async () => {
  expect((await insertion.example('ties-on-the-board')).slice(0, 3)).toEqual(['44 Eli', '47 Bo', '47 Dai']);
});

test('selection sort throws Bo behind Dai', () => {
  const runs = Object.entries({ Bo: 47, Dai: 47, Eli: 44 }).map(([name, time]) => ({
    name,
    valueOf: () => time,
  }));
  selectionSort(runs);
  expect(runs.map(({ name }) => name)).toEqual(['Eli', 'Dai', 'Bo']);
});

test('shifting past equals reverses a thousand ties, in about 500,000 shifts', () => {
  const ties = range(1000).map((arrival) => ({ arrival, valueOf: () => 47 }));
  altered('insertionSort', '> held', '>= held')(ties);
  const arrivals = ties.map(({ arrival }) => arrival);
  expect(arrivals).toEqual(range(1000).reverse());
  // Each shift makes one pair trade places.
  expect(roughly(shiftsOf(arrivals))).toBe(500_000);
});

test('the six orders of three stickers take nine shifts in all', () => {
  const orders = listLayerings([11, 24, 30]);
  expect(orders.map((order) => order.join(' ')).sort()).toEqual([
    '11 24 30',
    '11 30 24',
    '24 11 30',
    '24 30 11',
    '30 11 24',
    '30 24 11',
  ]);
  expect(sum(orders.map(shiftsOf))).toBe(9);
});

test('random albums stay near half of the most shifts', () => {
  const random = new Random(1);
  const most = shiftsOf(range(100).reverse());
  const shares = range(200).map(() => shiftsOf(random.shuffled(range(100))) / most);
  expect(sum(shares) / shares.length).toBeCloseTo(1 / 2, 1);
  expect(shares.every((share) => share > 1 / 3 && share < 2 / 3)).toBe(true);
});

test('insertion sort is 50 times faster on sorted stickers, and twice as slow on reversed ones', () => {
  const workOn = (items) => [
    tallyInsertionSort(items).comparisons + shiftsOf(items),
    sum(Object.values(countSortSteps(selectionSort, items))),
  ];
  expect(workOn(range(100))).toEqual([99, 4950]);
  expect(workOn(range(100).reverse())).toEqual([9900, 5000]);
});

test('both sorts average 5,045 comparisons and moves on 100 stickers', () => {
  // The tests of the sorts check this formula, for both, against every order of up to six items.
  const mean = (n) => (n * (n - 1)) / 2 + n - sum(range(n, 1).map((each) => 1 / each));
  expect(Math.round(mean(100))).toBe(5045);
});

test('reversed input takes twice the steps of random input', async () => {
  const { reversed, random } = await cases.stepsIn('three-inputs');
  expect(Math.round(reversed[512] / random[512])).toBe(2);
});

test('one sticker far from home takes 1,000 shifts, where a reversed album takes about 500,000', () => {
  expect(shiftsOf([...range(1000, 1), 0])).toBe(1000);
  expect(roughly(shiftsOf(range(1001).reverse()))).toBe(500_000);
});

test('each search of an identical album takes one more comparison than the last', () => {
  const lengths = cases.figure('early-exit').watch('first[row] === second[column] ? column + 1 : undefined');
  expect(lengths.filter(Boolean).slice(0, 2)).toEqual([1, 2]);
});

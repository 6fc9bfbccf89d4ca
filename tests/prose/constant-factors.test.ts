import { breakEvenSize, bubbleSort, everyOtherByStriding, selectionSort } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { countSortSteps } from '../support/count-sort-steps.ts';
import { ascending, range, sum } from '../support/properties.ts';
import { altered, pageOf } from '../support/prose.ts';

const MINUTES_PER_SWAP = 10;

const selection = pageOf('constant-factors/selection-sort');
const hidden = pageOf('constant-factors/what-big-o-hides');

test('bubble sort lifts the 17 three times, and its six swaps take forty minutes longer', () => {
  const { input, counts } = selection.figure('selection-sort');
  const bubbling = pageOf('quadratic-time/bubble-sort').figure('bubble-sort', input);
  expect(new Set(bubbling.watch('items.indexOf(17)')).size - 1).toBe(3);
  expect(bubbling.counts.swaps).toBe(6);
  expect((bubbling.counts.swaps - counts.swaps) * MINUTES_PER_SWAP).toBe(40);
});

test('the passes over five crates make 4, 3, 2 and 1 comparisons', () => {
  const { counts, watch } = selection.figure('selection-sort');
  const counters = watch('counts');
  const madeBy = (pass) => counters.find(({ passes }) => passes === pass).comparisons;
  expect(range(counts.passes).map((pass) => madeBy(pass + 1) - madeBy(pass))).toEqual([4, 3, 2, 1]);
});

test('the first two passes both compare 31 with 68', () => {
  const { watch } = selection.figure('selection-sort');
  const passes = watch('items[smallest] === 31 && items[index] === 68 ? start + 1 : 0').filter(Boolean);
  expect(passes.slice(0, 2)).toEqual([1, 2]);
});

test('the 38 is compared with the 24 at index 1', () => {
  const { watch } = selection.figure('selection-sort', { items: [60, 24, 75, 38, 12] });
  expect(watch('[items[index], items[smallest], smallest]')[4]).toEqual([38, 24, 1]);
});

test('selection sort sends the first 40 behind the second', () => {
  const crates = [40, 40, 17].map((weight, arrival) => ({ arrival, valueOf: () => weight }));
  selectionSort(crates);
  expect(crates.map(({ arrival }) => arrival)).toEqual([2, 1, 0]);
});

test('twenty crates always take 190 comparisons, with 10 swaps if reversed and 19 at worst', async () => {
  const rows = (await selection.example('count-selection-steps')).map((line) =>
    line.match(/\d+/g).map(Number),
  );
  expect(rows.map(([comparisons]) => comparisons)).toEqual([190, 190, 190]);
  expect(rows.map(([, swaps]) => swaps)).toEqual([0, 10, 19]);
});

test('bubble sort makes 190 swaps on twenty reversed crates, and 19 comparisons on sorted ones', () => {
  expect(countSortSteps(bubbleSort, range(20).reverse())).toEqual({ comparisons: 190, swaps: 190 });
  expect(countSortSteps(bubbleSort, range(20)).comparisons).toBe(19);
});

test('selection sort with an early exit leaves only one of the four rows unsorted', () => {
  const hasty = altered('selectionSort', 'if (smallest !== start)', 'if (smallest === start) return;');
  const unsorted = ['17, 52, 31', '52, 31, 17', '31, 52, 17', '17, 31, 52'].filter((row) => {
    const items = row.split(', ').map(Number);
    hasty(items);
    return items.join() !== ascending(items).join();
  });
  expect(unsorted).toEqual(['17, 52, 31']);
});

test('selection sort does half the work of bubble sort, and doubling n quadruples both', () => {
  const work = (sort, n) => sum(Object.values(countSortSteps(sort, range(n).reverse())));
  expect(work(selectionSort, 80) / work(bubbleSort, 80)).toBeCloseTo(1 / 2, 1);
  for (const sort of [bubbleSort, selectionSort]) expect(Math.round(work(sort, 80) / work(sort, 40))).toBe(4);
});

test('testing takes 1.5 steps a sample, and striding takes one', () => {
  const perSample = (name) => {
    const { input, counts } = hidden.figure(name);
    return (counts.turns + counts.copies) / input.items.length;
  };
  expect([perSample('by-testing'), perSample('by-striding')]).toEqual([1.5, 1]);
});

test('striding saves a third of the steps', async () => {
  const steps = await hidden.stepsIn('thin-a-recording');
  expect(1 - steps.everyOtherByStriding[4096] / steps.everyOtherByTesting[4096]).toBeCloseTo(1 / 3);
});

test('striding keeps both ends of nine samples', () => {
  expect(everyOtherByStriding(range(9))).toEqual([0, 2, 4, 6, 8]);
});

test('100n ties with n² at 100, and with n²/10 at 1,000', () => {
  const tieAt = (speedup) => breakEvenSize(0, 100 * speedup) - 1;
  expect([tieAt(1), tieAt(10)]).toEqual([100, 1000]);
});

import { bubbleSort, hasDuplicateByPairs } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { countSortSteps } from '../support/count-sort-steps.ts';
import { ascending, range, sum } from '../support/properties.ts';
import { altered, pageOf } from '../support/prose.ts';

const bubbling = pageOf('quadratic-time/bubble-sort');
const duplicates = pageOf('quadratic-time/finding-duplicates');

const workOnReversed = (n) => sum(Object.values(countSortSteps(bubbleSort, range(n).reverse())));

test('the seedlings are first in order after the second pass', () => {
  const { input, watch } = bubbling.figure('bubble-sort');
  const rowAfter = (pass) => watch('items')[watch('counts.passes').indexOf(pass)];
  expect(rowAfter(1)).not.toEqual(ascending(input.items));
  expect(rowAfter(2)).toEqual(ascending(input.items));
});

test('a 3 at the far end needs three more passes after the first', () => {
  expect(bubbling.figure('bubble-sort', { items: [6, 9, 14, 17, 3] }).counts.passes - 1).toBe(3);
});

test('swapping equal neighbors still sorts, with more swaps', () => {
  const eager = altered('bubbleSort', 'items[index] > items', 'items[index] >= items');
  const ties = [14, 6, 14, 6];
  expect(countSortSteps(eager, ties).swaps).toBeGreaterThan(countSortSteps(bubbleSort, ties).swaps);
  eager(ties);
  expect(ties).toEqual(ascending(ties));
});

test('the passes over five reversed items make 4, 3, 2 and 1 comparisons', () => {
  const { counts, watch } = bubbling.figure('bubble-sort', { items: range(5).reverse() });
  const counters = watch('counts');
  const madeBy = (pass) => counters.find(({ passes }) => passes === pass).comparisons;
  expect(range(counts.passes).map((pass) => madeBy(pass + 1) - madeBy(pass))).toEqual([4, 3, 2, 1]);
  expect(counts.comparisons).toBe(10);
});

test('doubling a reversed row gives the counts that look exponential', async () => {
  const steps = (await bubbling.example('count-bubble-steps')).map((line) => Number(line.split(' ')[2]));
  expect(steps).toEqual([20, 90, 380, 1560, 6320]);
});

test('the forty-first pot adds 5 percent', () => {
  expect(workOnReversed(41) / workOnReversed(40)).toBeCloseTo(1.05);
});

test('ten times the items take about a hundred times the work', () => {
  expect(Math.round(workOnReversed(200) / workOnReversed(20) / 10) * 10).toBe(100);
});

test('the plot of bubble sort is a little above the formula', async () => {
  const { onReversed } = await bubbling.stepsIn('sorted-or-reversed');
  expect(onReversed[64] / workOnReversed(64)).toSatisfy((ratio) => ratio > 1 && ratio < 1.1);
});

test('comparing an item with itself reports every list but an empty one', () => {
  const early = altered('hasDuplicateByPairs', 'first + 1', 'first');
  expect(hasDuplicateByPairs([4, 7, 1])).toBe(false);
  expect([early([4, 7, 1]), early([4]), early([])]).toEqual([true, true, false]);
});

test('the 2 is read again for each of 4, 7, 1 and 8', () => {
  const pairs = duplicates.figure('every-pair').watch('[items[first], items[second]]');
  expect(pairs.filter((pair) => pair?.[1] === 2).map(([checked]) => checked)).toEqual([4, 7, 1, 8]);
});

test('setting a flag before reading it makes a number its own duplicate', () => {
  const setFirst = altered('hasDuplicateByFlags', 'if (seen[value])', 'seen[value] = true; if (seen[value])');
  expect(setFirst([4])).toBe(true);
});

test('doubling n multiplies the count for pairs by four, and for flags by two', async () => {
  const steps = await duplicates.stepsIn('pairs-or-flags');
  const factor = (name) => Math.round(steps[name][512] / steps[name][256]);
  expect([factor('hasDuplicateByPairs'), factor('hasDuplicateByFlags')]).toEqual([4, 2]);
});

test('two membership numbers use two of 900,001 flags', () => {
  const cells = altered('hasDuplicateByFlags', 'return false', 'return seen')([3, 900_000]);
  expect([cells.length, cells.filter(Boolean).length]).toEqual([900_001, 2]);
});

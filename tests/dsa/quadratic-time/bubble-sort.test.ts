import { expect, test } from 'vitest';
import { backwardBubblePass, bubbleSort, countBubblePasses } from 'stepwise-dsa';
import { ascending, forAll, integers, range } from '../../support/properties.ts';
import { countSortSteps } from '../../support/count-sort-steps.ts';

/** A pass from the left, by carrying the largest item so far. */
function afterPass(items) {
  let carried = items[0];
  const dropped = items.slice(1).map((item) => {
    const smaller = Math.min(carried, item);
    carried = Math.max(carried, item);
    return smaller;
  });
  return items.length === 0 ? [] : [...dropped, carried];
}

test('bubbleSort agrees with the built-in sort', () => {
  forAll(integers, (items) => {
    const expected = ascending(items);
    bubbleSort(items);
    expect(items).toEqual(expected);
  });
});

test('equal items keep their order', () => {
  forAll(integers, (values) => {
    const items = values.map((value, index) => ({ index, valueOf: () => value }));
    const expected = ascending(items);
    bubbleSort(items);
    expect(items).toEqual(expected);
  });
});

test('reversed input takes n(n - 1) steps, about four times as many for twice the items', () => {
  const steps = [5, 10, 20, 40, 80, 41].map((n) => {
    const { comparisons, swaps } = countSortSteps(bubbleSort, range(n).reverse());
    expect([comparisons, swaps]).toEqual([(n * (n - 1)) / 2, (n * (n - 1)) / 2]);
    return comparisons + swaps;
  });
  expect(steps.slice(0, 5)).toEqual([20, 90, 380, 1560, 6320]);
  // Not exponential: one more item adds only about 5 percent.
  expect(steps[5] / steps[3]).toBeCloseTo(1.05);
});

test('sorted or equal items take one pass', () => {
  expect(countSortSteps(bubbleSort, range(100_000))).toEqual({ comparisons: 99_999, swaps: 0 });
  expect(countSortSteps(bubbleSort, new Array(100_000).fill(7))).toEqual({ comparisons: 99_999, swaps: 0 });
});

test('one small item at the end forces every pass', () => {
  expect(countSortSteps(bubbleSort, [6, 9, 14, 17, 3])).toEqual({ comparisons: 10, swaps: 4 });
});

test('the seedlings take the passes that the text says', () => {
  expect(afterPass([14, 6, 21, 9, 25, 17])).toEqual([6, 14, 9, 21, 17, 25]);
  expect(countSortSteps(bubbleSort, [14, 6, 21, 9, 25, 17]).comparisons).toBe(5 + 4 + 3);
});

test('a backward pass mirrors a forward one', () => {
  const mirrored = (items) => items.toReversed().map((item) => 0 - item);
  forAll(integers, (items) => {
    const expected = mirrored(afterPass(mirrored(items)));
    const swaps = items.filter((item, index) => item > Math.min(...items.slice(index))).length;
    expect([backwardBubblePass(items), items]).toEqual([swaps, expected]);
  });
});

test('countBubblePasses agrees with making the passes', () => {
  forAll(integers, (keys) => {
    const ranks = range(keys.length).sort((a, b) => keys[a] - keys[b]);
    let passes = 0;
    for (let row = ranks; row.some((rank, index) => rank !== index); row = afterPass(row)) passes++;
    expect(countBubblePasses(ranks)).toBe(passes);
  });
});

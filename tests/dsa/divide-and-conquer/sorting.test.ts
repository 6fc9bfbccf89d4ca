import { afterEach, beforeEach, expect, test } from 'vitest';
import { closestFirst, mergeSort, mergeSortBy, mergeSorted, quicksort, quicksortByLast } from 'stepwise-dsa';
import { Random } from '../../../src/engine/random.ts';
import { ascending, forAll, integers, range, sortedIntegers } from '../../support/properties.ts';

const { random } = Math;
beforeEach(() => {
  const seeded = new Random(10);
  Math.random = () => seeded.next();
});
afterEach(() => void (Math.random = random));

const inPlace = (sort) => (items) => {
  const copy = [...items];
  sort(copy);
  return copy;
};

test.each([
  ['quicksort', inPlace(quicksort)],
  ['quicksortByLast', inPlace(quicksortByLast)],
  ['mergeSort', mergeSort],
])('%s agrees with the built-in sort', (_, sort) => {
  forAll(integers, (items) => expect(sort(Object.freeze(items))).toEqual(ascending(items)));
  for (const items of [[], [1], [2, 2, 2]]) expect(sort(items)).toEqual(items);
});

test.each([
  ['sorted', range(100_000)],
  ['equal', new Array(100_000).fill(-7)],
])('both sorts cope with 100,000 %s items', (_, items) => {
  for (const sort of [inPlace(quicksort), mergeSort]) expect(sort(items).join() === items.join()).toBe(true);
});

test('a last-item pivot makes n(n - 1)/2 comparisons on sorted input', () => {
  let looks = 0;
  const items = range(50).map((value) => ({ valueOf: () => (looks++, value) }));
  quicksortByLast(items);
  expect(looks / 2).toBe((50 * 49) / 2);
});

test('quicksort keeps its stack short even when every pivot is the worst', () => {
  let deepest = 0;
  Math.random = () => {
    deepest = Math.max(deepest, new Error().stack.match(/quicksortRange/g).length);
    return 0.999999;
  };
  quicksort(range(200));
  expect(deepest).toBe(1);
});

test('the built-in sort compares as text unless given a comparator', () => {
  expect([10, 9, 1].sort()).toEqual([1, 10, 9]);
});

test('mergeSorted agrees with sorting, and both merges return a new array', () => {
  forAll(sortedIntegers, sortedIntegers, (left, right) => {
    expect(mergeSorted(left, right)).toEqual(ascending([...left, ...right]));
  });
  const single = [1];
  expect(mergeSort(single)).not.toBe(single);
  expect(mergeSorted(single, [])).not.toBe(single);
});

test('ties take from the left, which 0 and -0 reveal', () => {
  expect(mergeSorted([0], [-0])).toEqual([0, -0]);
  expect(mergeSort([-0, 1, 0, -0, 0])).toEqual([-0, 0, -0, 0, 1]);
});

test('mergeSortBy is stable', () => {
  forAll(integers, (weights) => {
    const entries = weights.map((weight, index) => ({ name: `grower ${index}`, weight }));
    const expected = range(25, -12).flatMap((key) => entries.filter(({ weight }) => -weight === key));
    expect(mergeSortBy(entries, ({ weight }) => -weight)).toEqual(expected);
  });
});

test('closestFirst takes 100,000 equal guesses', () => {
  expect(closestFirst(new Array(100_000).fill(3), 5)).toHaveLength(100_000);
});

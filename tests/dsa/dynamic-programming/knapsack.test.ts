import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  knapsackByRecursion,
  knapsackItems,
  knapsackOneRow,
  knapsackTable,
  knapsackTopDown,
} from 'stepwise-dsa';
import { forAll, smallInteger } from '../../support/properties.ts';
import { subsets, sumAt } from './subsets.ts';

const solvers = [
  knapsackByRecursion,
  knapsackTopDown,
  knapsackOneRow,
  (weights, values, capacity) => knapsackTable(weights, values, capacity).at(-1).at(-1),
  (weights, values, capacity) => sumAt(values, knapsackItems(weights, values, capacity)),
];

test('every version agrees with trying every load', () => {
  forAll(fc.array(fc.tuple(fc.nat(7), smallInteger), { maxLength: 7 }), fc.nat(15), (items, capacity) => {
    const [weights, values] = [0, 1].map((part) => items.map((item) => item[part]));
    const loads = subsets(items.length).filter((load) => sumAt(weights, load) <= capacity);
    const best = Math.max(...loads.map((load) => sumAt(values, load)));
    for (const solve of solvers) expect(solve(weights, values, capacity)).toBe(best);
    expect(loads.map(String)).toContain(String(knapsackItems(weights, values, capacity)));
  });
});

test('an item is used only once', () => {
  for (const solve of solvers) expect(solve([2], [3], 4)).toBe(3);
});

test('the balloon carries the camera and the sampler, for 14 points', () => {
  expect(knapsackItems([1, 2, 4, 5], [3, 5, 9, 10], 6)).toEqual([1, 2]);
  expect(knapsackOneRow([1, 2, 4, 5], [3, 5, 9, 10], 6)).toBe(14);
});

test('bad weights, values and capacities are refused', () => {
  for (const solve of solvers) {
    expect(() => solve([1], [], 3)).toThrow(/one value for each/);
    expect(() => solve([1.5], [1], 3)).toThrow(/weight/);
    expect(() => solve([1], [1], -1)).toThrow(/capacity/);
  }
});

test('the bottom-up versions take 100,000 items', () => {
  const ones = new Array(100_000).fill(1);
  expect(knapsackOneRow(ones, ones, 3)).toBe(3);
  expect(knapsackItems(ones, ones, 3)).toHaveLength(3);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  cheapestJumps,
  fewestBeacons,
  fewestJumpsByRecursion,
  fewestJumpsByTable,
  fewestJumpsGreedy,
} from 'stepwise-dsa';
import { forAll } from '../../support/properties.ts';
import { subsets } from './subsets.ts';

const solvers = [fewestJumpsByRecursion, fewestJumpsByTable, fewestJumpsGreedy];
const lowest = (totals) => (totals.length === 0 ? -1 : Math.min(...totals));

test('the jumps agree with trying every set of takeoffs', () => {
  forAll(fc.array(fc.nat(4), { minLength: 1, maxLength: 9 }), (ranges) => {
    const last = ranges.length - 1;
    const routes = subsets(last).filter(
      (stops) =>
        (stops[0] ?? last) === 0 && stops.every((at, step) => at + ranges[at] >= (stops[step + 1] ?? last)),
    );
    for (const solve of solvers) expect(solve(ranges)).toBe(lowest(routes.map((stops) => stops.length)));
  });
});

test.each([
  [[0], 0],
  [[1, 0, 1], -1],
  [[0, 5], -1],
  [[-2, 5], -1],
  [[2, 2, 0, 5], 2],
  [[2, 4, 1, 2, 1, 4, 1, 0, 2, 1], 3],
])('%j gives %i', (ranges, jumps) => {
  for (const solve of solvers) expect(solve(ranges)).toBe(jumps);
});

test('an empty chain is refused', () => {
  for (const solve of solvers) expect(() => solve([])).toThrow(RangeError);
  expect(() => cheapestJumps([], [])).toThrow(RangeError);
});

test('a fractional range is refused', () => {
  for (const solve of solvers) {
    expect(() => solve([1.5, 1, 1, 1])).toThrow(RangeError);
    expect(() => solve([1, NaN, 1])).toThrow(RangeError);
  }
});

test('the greedy passes take 100,000 islands', () => {
  expect(fewestJumpsGreedy(new Array(100_000).fill(1))).toBe(99_999);
  expect(fewestBeacons(new Array(100_000).fill(2))).toBe(20_000);
});

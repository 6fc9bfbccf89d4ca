import { expect, test } from 'vitest';
import {
  countBoatLoads,
  fibonacciBigInt,
  fibonacciMemoized,
  fibonacciNaive,
  fibonacciTabulated,
  fibonacciTwoVariables,
} from 'stepwise-dsa';
import { range } from '../../support/properties.ts';

const fast = [fibonacciMemoized, fibonacciTabulated, fibonacciTwoVariables];
const choose = (n, k) => range(k).reduce((ways, at) => (ways * BigInt(n - at)) / BigInt(at + 1), 1n);
/** A diagonal of Pascal's triangle adds up to a Fibonacci number. */
const exact = (n) => range(Math.ceil(n / 2)).reduce((sum, k) => sum + choose(n - 1 - k, k), 0n);

test('every version agrees with a sum of binomials', () => {
  for (const n of range(21)) expect(BigInt(fibonacciNaive(n))).toBe(exact(n));
  for (const n of range(79)) for (const solve of fast) expect(BigInt(solve(n))).toBe(exact(n));
  for (const n of [0, 1, 2, 79, 300]) expect(fibonacciBigInt(n)).toBe(exact(n));
});

test('the 79th passes 2⁵³ and comes out wrong by one', () => {
  expect(exact(78)).toBeLessThan(2n ** 53n);
  expect(exact(79)).toBeGreaterThan(2n ** 53n);
  for (const solve of fast) expect(exact(79) - BigInt(solve(79))).toBe(1n);
});

test('a negative or fractional n is refused', () => {
  for (const solve of [...fast, fibonacciNaive, fibonacciBigInt, countBoatLoads]) {
    for (const n of [-1, 2.5, NaN]) expect(() => solve(n)).toThrow(RangeError);
  }
});

test('the loops take a large n', () => {
  expect([fibonacciTabulated(100_000), fibonacciTwoVariables(100_000)]).toEqual([Infinity, Infinity]);
});

test('countBoatLoads agrees with arranging the twos and threes', () => {
  for (const people of range(129)) {
    const threes = range(Math.floor(people / 3) + 1).filter((count) => (people - 3 * count) % 2 === 0);
    const ways = threes.reduce((sum, count) => sum + choose(count + (people - 3 * count) / 2, count), 0n);
    expect(BigInt(countBoatLoads(people))).toBe(ways);
  }
});

import { expect, test } from 'vitest';
import { binarySearchRecursive, factorial, fullRows, sumFromTo, sumFromToByLoop } from 'stepwise-dsa';
import { forAll, range, smallInteger, sortedIntegers } from '../../support/properties.ts';

test('both sums agree with the formula, on empty and negative ranges too', () => {
  forAll(smallInteger, smallInteger, (low, high) => {
    const expected = (Math.max(0, high - low + 1) * (low + high)) / 2 + 0;
    expect([sumFromTo(low, high), sumFromToByLoop(low, high)]).toEqual([expected, expected]);
  });
});

test('the recursive sum overflows on a range that the loop finishes', () => {
  expect(sumFromToByLoop(1, 1_000_000)).toBe(500_000_500_000);
  expect(() => sumFromTo(1, 1_000_000)).toThrow(/call stack/);
});

test('the factorial of 0 is 1', () => {
  expect(factorial(0)).toBe(1);
});

test('factorials are exact up to 22, and finite up to 170', () => {
  const exact = (n) => range(n, 1).reduce((product, each) => product * BigInt(each), 1n);
  for (const n of range(23)) expect(BigInt(factorial(n))).toBe(exact(n));
  expect(BigInt(factorial(23))).not.toBe(exact(23));
  expect([factorial(170) < Infinity, factorial(170) * 171]).toEqual([true, Infinity]);
});

test.each([-1, 2.5, NaN, 171, 100_000])('factorial refuses %d', (n) => {
  expect(() => factorial(n)).toThrow(/whole number from 0 to 170/);
});

test('the recursive search finds exactly what is there', () => {
  forAll(sortedIntegers, smallInteger, (items, target) => {
    const found = binarySearchRecursive(items, target);
    if (items.includes(target)) expect(items[found]).toBe(target);
    else expect(found).toBe(-1);
  });
  expect(binarySearchRecursive([], 1)).toBe(-1);
  expect(binarySearchRecursive(range(100_000), 99_999)).toBe(99_999);
});

test('fullRows takes half a trillion cans', () => {
  expect(fullRows(500_000_500_000, 1)).toBe(1_000_000);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  countDivisors,
  countHalvings,
  countPrizeBibs,
  countShirtDigits,
  isPrime,
  isPrimeByAllDivisors,
  knockoutRounds,
} from 'stepwise-dsa';
import { forAll, range } from '../../support/properties.ts';

const positive = (max) => fc.integer({ min: 1, max });

test('countHalvings is one less than the length in binary', () => {
  forAll(positive(2 ** 45), (n) => expect(countHalvings(n)).toBe(n.toString(2).length - 1));
  expect([1, 8, 100, 1023, 1024].map(countHalvings)).toEqual([0, 3, 6, 9, 10]);
});

test.each([0, -4, 2.5, Infinity])('countHalvings refuses %d', (n) => {
  expect(() => countHalvings(n)).toThrow('not a positive whole number');
});

test('knockoutRounds takes billions of players, and needs two seats', () => {
  expect([16, 32, 64, 1024, 8e9].map((players) => knockoutRounds(players, 2))).toEqual([4, 5, 6, 10, 33]);
  expect(() => knockoutRounds(5, 1)).toThrow('two seats');
});

test('countShirtDigits takes a billion shirts', () => {
  expect([0, 12, 1e9].map(countShirtDigits)).toEqual([0, 15, 8_888_888_899]);
});

test('countPrizeBibs agrees with trying each bib', () => {
  forAll(positive(50), positive(50), positive(12), (first, count, every) => {
    const winners = range(count, first).filter((bib) => bib % every === 0);
    expect(countPrizeBibs(first, first + count - 1, every)).toBe(winners.length);
  });
});

test('the primality tests and countDivisors agree with a sieve', () => {
  const divisors = new Array(2001).fill(0);
  for (const divisor of range(2000, 1)) {
    for (let multiple = divisor; multiple <= 2000; multiple += divisor) divisors[multiple]++;
  }
  const primes = divisors.map((count) => count === 2);
  expect(range(2001).map(isPrime)).toEqual(primes);
  expect(range(2001).map(isPrimeByAllDivisors)).toEqual(primes);
  expect(range(2000, 1).map(countDivisors)).toEqual(divisors.slice(1));
});

test.each([0, 1, -1, -7, 4, 49, 1_000_003 ** 2])('%d is not prime', (n) => {
  expect([isPrime(n), isPrimeByAllDivisors(n)]).toEqual([false, false]);
});

test('trial division stops at the square root', () => {
  // Trying every divisor of this prime would take hours.
  expect(isPrime(999_999_999_989)).toBe(true);
});

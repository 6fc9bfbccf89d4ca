import {
  countDivisors,
  countHalvings,
  countPrizeBibs,
  countShirtDigits,
  factorial,
  isPrime,
  knockoutRounds,
  listDrinks,
  listMixPrices,
} from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { readText } from '../../src/book/files.ts';
import { measure } from '../support/engine.ts';
import { range } from '../support/properties.ts';
import { altered, pageOf } from '../support/prose.ts';

const growth = pageOf('big-o/growth');
const logarithms = pageOf('big-o/logarithms');
const reading = pageOf('big-o/reading-code');

const misjudgedBy = (check) => range(50).filter((n) => check(n) !== isPrime(n));

test('reading the ends is four times as fast for eight runners, and 400 times for 800', () => {
  const { counts } = growth.figure('two-spreads');
  expect(counts['looks by the scan'] / counts['looks at the ends']).toBe(4);
  expect(800 / counts['looks at the ends']).toBe(400);
});

test('the scan is cheaper up to about 500 runners, and a hundred times the work at 50,000', async () => {
  const { spreadByScanning, endsAfterSelfTest } = await growth.stepsIn('head-start');
  const crossing = endsAfterSelfTest[4096] / (spreadByScanning[4096] / 4096);
  expect(Math.round(crossing / 100) * 100).toBe(500);
  expect(Math.round(50_000 / crossing)).toBe(100);
});

test('two ranges of one length can hold different numbers of prize bibs', () => {
  expect([countPrizeBibs(4, 6, 5), countPrizeBibs(6, 8, 5)]).toEqual([1, 0]);
});

test('twice the players cost one extra round', () => {
  expect([8, 16, 32, 64, 1024].map((players) => knockoutRounds(players, 2))).toEqual([3, 4, 5, 6, 10]);
});

test('the logarithm of 100 lies between 6 and 7', () => {
  expect(logarithms.figure('halving-a-hundred').counts.halvings).toBe(6);
});

test('20 looks cover a million items, and 30 a billion', () => {
  expect([1e6, 1e9].map((n) => countHalvings(n) + 1)).toEqual([20, 30]);
});

test('doubling n leaves a read alone, adds a step to a binary search and doubles a linear one', async () => {
  const { readLast, binarySearch, linearSearch } = await logarithms.stepsIn('three-classes');
  expect(readLast[4096]).toBe(readLast[2048]);
  expect(binarySearch[4096] - binarySearch[2048]).toBe(1);
  expect(linearSearch[4096] / linearSearch[2048]).toBeCloseTo(2);
});

test('64 takes six halvings', () => {
  expect(countHalvings(64)).toBe(6);
});

test('125 players at tables of five need three rounds, where a rounded logarithm books a fourth', () => {
  expect([knockoutRounds(125, 5), Math.ceil(Math.log(125) / Math.log(5))]).toEqual([3, 4]);
});

test('twelve shirts take 15 digits', () => {
  expect(countShirtDigits(12)).toBe(15);
});

test('a billion shirts take ten turns', () => {
  const turns = altered('countShirtDigits', 'digits += n - place + 1', 'digits++');
  expect(turns(1e9)).toBe(10);
});

test('the orders of thirty fruits outlast the sun', () => {
  const years = factorial(30) / 1e9 / (365 * 24 * 3600);
  expect(years).toBeGreaterThan(1e10);
});

test('a second loop makes about 2n steps and leaves the class alone', async () => {
  const original = readText('content/big-o/examples/average-price.ts');
  const secondLoop = 'let above = 0; for (const price of prices) if (price > average) above++;';
  const before = await measure(original);
  const after = await measure(original.replace('return average;', `${secondLoop} $&`));
  const { n, steps } = after.worst.series.points.at(-1);
  expect(Math.round(steps / n)).toBe(2);
  expect([before.time, after.time]).toEqual(['n', 'n']);
});

test('30 fruits in 4 sizes take 120 turns', () => {
  expect(listDrinks(range(30), range(4))).toHaveLength(120);
});

test('the mixes of three fruits take 1 + 2 + 4 turns', () => {
  expect(range(3).map((size) => listMixPrices(range(size)).length)).toEqual([1, 2, 4]);
  expect(reading.figure('every-mix').counts['mixes added']).toBe(7);
});

test('the plot of pairs is quadratic, and that of mixes stops before n reaches 20', async () => {
  const plot = await reading.stepsIn('upper-rungs');
  expect(plot.listBlends[1024] / plot.listBlends[512]).toBeCloseTo(4);
  const largest = Math.max(...Object.keys(plot.listMixPrices).map(Number));
  expect(largest).toBeGreaterThanOrEqual(10);
  expect(largest).toBeLessThan(20);
});

test('the diagram holds every divisor of 36 but 1 and itself', () => {
  const divisors = range(34, 2).filter((each) => 36 % each === 0);
  expect(reading.figure('divisor-pairs').last('divisors')).toEqual(divisors);
});

test('97 is prime, and survives all n − 2 divisions', () => {
  expect(isPrime(97)).toBe(true);
  expect(reading.figure('every-divisor').counts.divisions).toBe(97 - 2);
});

test('without its first line, the direct test calls 0 and 1 prime', () => {
  expect(misjudgedBy(altered('isPrimeByAllDivisors', 'if (n < 2) return false;', ''))).toEqual([0, 1]);
});

test('with a strict condition, trial division calls 49 prime', () => {
  expect(misjudgedBy(altered('isPrime', 'divisor * divisor <= n', 'divisor * divisor < n'))).toContain(49);
});

test('12 has six divisors', () => {
  expect(countDivisors(12)).toBe(6);
});

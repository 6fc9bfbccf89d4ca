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
import { range, sum } from '../support/properties.ts';
import { altered, grouped, listed, ordinal, pageOf, promptOf, word } from '../support/prose.ts';

const divisorsOf = (n) => range(n, 1).filter((each) => n % each === 0);

test('how work grows', async () => {
  const { says, figure, stepsIn } = pageOf('big-o/growth');
  const { counts } = figure('two-spreads');
  const [scan, ends] = [counts['looks by the scan'], counts['looks at the ends']];
  says(`${word(scan)} looks against ${word(ends)}`);
  says(`the second way is ${word(scan / ends)} times as fast`);
  says(`800 people enter, it is ${800 / ends} times as fast`);
  says(`Our function looks at ${word(ends)} cells`);
  says(`2n + 1 goes from ${grouped(2 * 1000 + 1)} to ${grouped(2 * 2000 + 1)}`);
  expect(range(1000, 1).every((n) => 2 * n + 1 <= 3 * n)).toBe(true);

  const { spreadByScanning, endsAfterSelfTest } = await stepsIn('head-start');
  const crossing = endsAfterSelfTest[4096] / (spreadByScanning[4096] / 4096);
  says(`cheaper up to about ${Math.round(crossing / 100) * 100} runners`);
  expect(Math.round(50_000 / crossing), 'a hundred times the work').toBe(100);
  says(`it answers ${word(figure('lucky-and-unlucky').input.targets.length)} questions`);

  expect([countPrizeBibs(4, 6, 5), countPrizeBibs(6, 8, 5)]).toEqual([1, 0]);
});

test('logarithms', async () => {
  const { says, figure, example, stepsIn } = pageOf('big-o/logarithms');
  const { input, counts } = figure('knockout');
  const rounds = (players) => knockoutRounds(players, 2);
  const fields = (n) => (n > 1 ? [n, ...fields(Math.ceil(n / 2))] : [n]);
  says(`That is ${word(input.ratings.length - 1)} matches, one after another`);
  says(`for more than ${word(Math.floor((1024 - 1) / 4 / 24))} days`);
  const [start, second, ...later] = fields(input.ratings.length);
  says(`${word(counts.rounds)} rounds: ${start} becomes ${second}, then ${later.join(', then ')}`);
  says(`Their first round leaves ${fields(16)[1]}, and we know that 8 need ${word(rounds(8))} more`);
  says(`So 32 need ${word(rounds(32))}, 64 need ${word(rounds(64))}`);
  says(`the regional contest need ${word(rounds(1024))}`);
  expect(rounds(1024) / 4, 'two and a half hours').toBe(2.5);
  says(`log₂ 8 = ${countHalvings(8)} and log₂ 1,024 = ${countHalvings(1024)}`);
  says(`2³ = ${2 ** 3} and log₂ 8 = ${countHalvings(8)} state`);
  says(`There were ${word(counts.rounds)} rounds, but still ${word(counts.matches)} matches`);

  const { halvings } = figure('halving-a-hundred').counts;
  says(`100 lies between ${2 ** halvings} and ${2 ** (halvings + 1)}`);
  says(`its logarithm lies between ${halvings} and ${halvings + 1}`);
  says(`${fields(100).join(', ')}, which is ${word(rounds(100))} rounds`);

  const log = (n) => Math.round(Math.log2(n));
  says(`ten halvings divide by ${grouped(2 ** 10)}`);
  says(`about ${log(1e3)} halvings, a million about ${log(1e6)}, and a billion about ${log(1e9)}`);
  says(`the estimate is ${log(1e9)} + ${log(8)}`);
  const [million, world] = (await example('halvings')).slice(-2).map((line) => line.split(' ')[1]);
  says(`The loop says ${world}, and ${million} for a million`);
  says(`just short of ${log(8e9)} and ${log(1e6)}`);
  says(`only about ${rounds(8e9)} matches`);
  expect(1e9 / 8, 'more than a hundred million times').toBeGreaterThan(1e8);
  says(`the logarithmic cost ${word(log(1e9) / log(8))} times`);
  says(`With ${countHalvings(1e6) + 1} looks, a linear search`);
  says(`now covers ${countHalvings(1e9) + 1} items, and the binary search about a billion`);

  const { readLast, binarySearch, linearSearch } = await stepsIn('three-classes');
  expect(readLast[4096]).toBe(readLast[2048]);
  says(`adds ${word(binarySearch[4096] - binarySearch[2048])} step to the binary search`);
  expect(linearSearch[4096] / linearSearch[2048]).toBeCloseTo(2);

  says(`visits the ${range(64).filter((size) => size % 2 === 1).length} odd numbers`);
  const doubled = range(countHalvings(64)).map((times) => 2 ** times);
  says(`visits only ${listed(doubled)}, and log₂ 64 is ${doubled.length}`);

  const rounded = Math.ceil(Math.log(125) / Math.log(5));
  expect(promptOf('big-o', 'knockout-rounds')).toContain(`a hair above ${knockoutRounds(125, 5)},`);
  expect(promptOf('big-o', 'knockout-rounds')).toContain(`books a ${ordinal(rounded)} round`);
  expect(promptOf('big-o', 'knockout-rounds')).toContain(`need ${word(Math.ceil(10 / 4))} tables`);
  expect(promptOf('big-o', 'count-shirt-digits')).toContain(`Twelve shirts take ${countShirtDigits(12)}:`);
  const turns = altered('countShirtDigits', 'digits += n - place + 1', 'digits++');
  expect(promptOf('big-o', 'count-shirt-digits')).toContain(
    `a billion shirts take ${word(turns(1e9))} turns`,
  );
});

test('reading the cost of code', async () => {
  const { says, figure, stepsIn } = pageOf('big-o/reading-code');
  expect(Math.round(2 ** 30 / 1e9), 'a billion steps').toBe(1);
  const years = factorial(30) / 1e9 / (365 * 24 * 3600);
  expect(years, 'after the sun burns out').toBeGreaterThan(1e10);
  expect(Math.round(1e6 ** 2 / 1e9 / (15 * 60)), 'about a quarter of an hour').toBe(1);

  const original = readText('content/big-o/examples/average-price.ts');
  const secondLoop = 'let above = 0; for (const price of prices) if (price > average) above++;';
  const before = await measure(original, 'own');
  const after = await measure(original.replace('return average;', `${secondLoop} $&`), 'own');
  const { n, steps } = after.points.at(-1);
  says(`about ${Math.round(steps / n)}n steps and leave it O(${after.time})`);
  expect(after.time).toBe(before.time);

  says(`that is ${listDrinks(range(30), range(4)).length} turns against ${30 + 4}`);
  const { fruits } = figure('every-blend').input;
  says(`there are ${word(fruits.length)} fruits, so the grid has ${fruits.length ** 2} cells`);
  const turns = range(3).map((size) => listMixPrices(range(size)).length);
  says(`${turns.join(' + ')} for three fruits`);
  expect(figure('every-mix').counts['mixes added']).toBe(sum(turns));

  const plot = await stepsIn('upper-rungs');
  expect(plot.listBlends[1024] / plot.listBlends[512]).toBeCloseTo(4);
  const largest = Math.max(...Object.keys(plot.listMixPrices).map(Number));
  says(`had to stop before n reached ${Math.ceil((largest + 1) / 10) * 10}`);

  const divisors = divisorsOf(36).slice(1, -1);
  const pairs = divisors.filter((side) => side * side <= 36).map((side) => `${side} × ${36 / side}`);
  says(`const divisors = [${divisors.join(', ')}]`);
  says(`caption="${listed(pairs)}.`);
  says(`The pairs meet at ${Math.sqrt(36)}`);
  expect(isPrime(97)).toBe(true);
  expect(figure('every-divisor').counts.divisions, 'all n − 2 divisions').toBe(97 - 2);
  const unguarded = altered('isPrimeByAllDivisors', 'if (n < 2) return false;', '');
  says(`For ${listed(range(50).filter((each) => unguarded(each) !== isPrime(each)))} the loop has no turns`);
  const strict = altered('isPrime', 'divisor * divisor <= n', 'divisor * divisor < n');
  const mistaken = range(50).findLast((each) => strict(each) !== isPrime(each));
  says(`just short of ${Math.sqrt(mistaken)} and call ${mistaken} prime`);

  expect(promptOf('big-o', 'count-divisors')).toContain(
    `they are ${listed(divisorsOf(12))}, so the answer is ${countDivisors(12)}.`,
  );
});

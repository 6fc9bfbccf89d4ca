import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  averageFinishGap,
  countInStock,
  knockoutWinner,
  listBlends,
  listDrinks,
  listLayerings,
  listMixPrices,
  spreadByScanning,
  spreadOfOrdered,
  wholeMenuPrice,
} from 'stepwise-dsa';
import {
  ascending,
  forAll,
  integers,
  range,
  smallInteger,
  sortedIntegers,
  sum,
} from '../../support/properties.ts';

test('both spreads are the maximum less the minimum', () => {
  forAll(integers, (times) => {
    const spread = times.length === 0 ? 0 : Math.max(...times) - Math.min(...times);
    expect([spreadByScanning(times), spreadOfOrdered(ascending(times))]).toEqual([spread, spread]);
  });
});

test('averageFinishGap agrees with adding up the gaps', () => {
  forAll(sortedIntegers, (times) => {
    const gaps = times.slice(1).map((time, index) => time - times[index]);
    expect(averageFinishGap(times)).toBe(sum(gaps) / Math.max(1, gaps.length));
  });
});

test('the highest rating wins a knockout', () => {
  forAll(smallInteger, integers, (first, rest) => {
    expect(knockoutWinner([first, ...rest])).toBe(Math.max(first, ...rest));
  });
  expect(() => knockoutWinner([])).toThrow('no players');
});

test('100,000 items', () => {
  const items = range(100_000);
  expect([knockoutWinner(items), spreadByScanning(items), countInStock(items, items)]).toEqual([
    99_999, 99_999, 100_000,
  ]);
});

test('countInStock agrees with includes', () => {
  forAll(integers, sortedIntegers, (wanted, stock) => {
    expect(countInStock(wanted, stock)).toBe(wanted.filter((code) => stock.includes(code)).length);
  });
});

test('listDrinks and wholeMenuPrice cover every fruit in every cup', () => {
  forAll(integers, integers, (fruits, cups) => {
    const drinks = range(fruits.length * cups.length).map((cell) => [
      fruits[Math.floor(cell / cups.length)],
      cups[cell % cups.length],
    ]);
    expect(listDrinks(fruits.map(String), cups.map(String))).toEqual(drinks.map((drink) => drink.join(' ')));
    expect(wholeMenuPrice(fruits, cups)).toBe(sum(drinks.flat()));
  });
});

test.each([0, 1, 2, 7, 30])('listBlends gives each pair of %i fruits once', (n) => {
  const everyOrder = range(n * n).map((cell) => [Math.floor(cell / n), cell % n]);
  expect(listBlends(range(n))).toEqual(everyOrder.filter(([first, second]) => first < second));
});

test('listMixPrices agrees with counting in binary', () => {
  forAll(fc.array(smallInteger, { maxLength: 7 }), (prices) => {
    const totals = range(2 ** prices.length).map((mix) => sum(prices.filter((_, bit) => mix & (1 << bit))));
    expect(listMixPrices(prices)).toEqual(totals);
  });
});

test.each([1, 1, 2, 6, 24, 120, 720].map((count, n) => [n, count]))(
  '%i fruits have %i layerings',
  (n, count) => {
    const orders = listLayerings(range(n));
    expect(new Set(orders.map(String)).size).toBe(count);
    expect(orders.map(ascending)).toEqual(new Array(count).fill(range(n)));
  },
);

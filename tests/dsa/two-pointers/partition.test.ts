import fc from 'fast-check';
import { expect, test } from 'vitest';
import { partitionDutchFlag, quicksortThreeWay, sortDutchFlag, sortZerosAndOnes } from 'stepwise-dsa';
import { ascending, forAll, integers, range, smallInteger } from '../../support/properties.ts';

const upTo = (largest) => fc.array(fc.nat(largest), { maxLength: 30 });

test.each([
  [sortZerosAndOnes, upTo(1)],
  [sortDutchFlag, upTo(2)],
  [quicksortThreeWay, integers],
])('%o sorts', (sort, arrays) => {
  forAll(arrays, (given) => {
    const items = [...given];
    sort(items);
    expect(items).toEqual(ascending(given));
  });
});

test('other grades are refused', () => {
  expect(() => sortZerosAndOnes([0, 2])).toThrow('0 or 1');
  expect(() => sortDutchFlag([0, -1])).toThrow('0, 1 or 2');
});

test('partitionDutchFlag makes three regions, and touches nothing outside its range', () => {
  forAll(integers, smallInteger, (given, pivot) => {
    const items = [99, ...given, -99];
    const [first, last] = partitionDutchFlag(items, pivot, 1, given.length);
    expect([items[0], items.at(-1)]).toEqual([99, -99]);
    const regions = [items.slice(1, first), items.slice(first, last + 1), items.slice(last + 1, -1)];
    expect(regions.map(ascending)).toEqual(
      [-1, 0, 1].map((sign) => ascending(given.filter((item) => Math.sign(item - pivot) === sign))),
    );
  });
});

function itemsPartitioned(items, pick) {
  let total = 0;
  quicksortThreeWay(items, (from, to) => {
    total += to - from + 1;
    return pick(from, to);
  });
  return total;
}

test('100,000 equal keys take one partition', () => {
  expect(itemsPartitioned(new Array(100_000).fill(5), (_, to) => to)).toBe(100_000);
});

test('a poor pivot is still quadratic on different keys', () => {
  expect(itemsPartitioned(range(1000), (_, to) => to)).toBe((1000 * 1001) / 2 - 1);
});

test('random pivots sort 100,000 ordered keys', () => {
  const items = range(100_000);
  quicksortThreeWay(items);
  expect(items.every((item, index) => item === index)).toBe(true);
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  FenwickTree,
  lowestSetBit,
  PrefixTotals,
  rangeSpreads,
  rowsByRank,
  ScannedTotals,
  SegmentTree,
} from 'stepwise-dsa';
import { forAll, integers, range, smallInteger, sum } from '../../support/properties.ts';

const someIntegers = integers.filter((values) => values.length > 0);
const operations = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), smallInteger), { maxLength: 20 });

/** Each operation as an index, a range that is not empty, and a value. */
const within = ({ length }, drawn) =>
  drawn.map(([index, a, b, value]) => ({
    index: index % length,
    from: Math.min(a % length, b % length),
    to: Math.max(a % length, b % length),
    value,
  }));

test('lowestSetBit is the largest power of two that divides the number', () => {
  forAll(fc.integer({ min: 1, max: 2 ** 31 - 1 }), (number) => {
    expect(lowestSetBit(number)).toBe(2 ** range(31).findLast((power) => number % 2 ** power === 0));
  });
});

describe.each([ScannedTotals, PrefixTotals, FenwickTree])('%o', (Totals) => {
  test('agrees with an array through random changes', () => {
    forAll(someIntegers, operations, (values, drawn) => {
      const totals = new Totals(Object.freeze([...values]));
      const model = [...values];
      for (const { index, from, to, value } of within(model, drawn)) {
        totals.add(index, value);
        model[index] += value;
        expect(totals.rangeSum(from, to)).toBe(sum(model.slice(from, to + 1)));
      }
      expect(model.map((_, index) => totals.rangeSum(index, index))).toEqual(model);
    });
  });

  test('an empty range sums to 0, and bad indexes are refused', () => {
    expect(new Totals([]).rangeSum(0, -1)).toBe(0);
    const totals = new Totals([1, 2]);
    for (const index of [-1, 2, 0.5, NaN]) expect(() => totals.add(index, 1)).toThrow(`no index ${index}`);
    for (const [from, to] of [
      [-1, 0],
      [0, 2],
      [2, 0],
      [0, 0.5],
    ])
      expect(() => totals.rangeSum(from, to)).toThrow('no range');
  });
});

test('position 0 would never move, yet index 0 can be changed', () => {
  expect(0 + lowestSetBit(0)).toBe(0);
  const tree = new FenwickTree([5, 3, 7]);
  tree.add(0, 10);
  expect(range(4).map((count) => tree.prefixSum(count))).toEqual([0, 15, 18, 25]);
});

test('100,000 values', () => {
  const values = range(100_000);
  expect(new FenwickTree(values).rangeSum(1, 99_998)).toBe(sum(values) - 99_999);
  expect(new SegmentTree(values, Math.max, -Infinity).query(1, 99_998)).toBe(99_998);
});

test('rowsByRank refuses a rank that no row has', () => {
  expect(() => rowsByRank([0, 1])).toThrow('no index 1');
});

test.each([
  ['sum', (a, b) => a + b, 0, Number],
  ['minimum', (a, b) => Math.min(a, b), Infinity, Number],
  ['joining text, where order matters', (a, b) => a + b, '', (value) => `${value},`],
])('SegmentTree agrees with an array for %s', (_, combine, identity, convert) => {
  forAll(someIntegers, operations, (values, drawn) => {
    const model = values.map((value) => convert(value));
    const tree = new SegmentTree(model, combine, identity);
    for (const { index, from, to, value } of within(model, drawn)) {
      expect(tree.query(from, to)).toBe(model.slice(from, to + 1).reduce(combine, identity));
      tree.set(index, convert(value));
      model[index] = convert(value);
      expect(tree.query(0, tree.size - 1)).toBe(model.reduce(combine, identity));
    }
  });
});

test('SegmentTree on empty ranges, and on indexes in its padding', () => {
  expect(new SegmentTree([], Math.min, Infinity).query(0, -1)).toBe(Infinity);
  const tree = new SegmentTree([4, 5, 6], Math.min, Infinity);
  expect(tree.query(1, 0)).toBe(Infinity);
  expect(() => tree.set(3, 1)).toThrow('no index 3');
  expect(() => tree.query(0, 3)).toThrow('no range');
});

test('rangeSpreads refuses an empty range', () => {
  expect(() => rangeSpreads([1, 2], [[1, 0]])).toThrow('empty');
});

test('no prefix of a million values takes more than 19 blocks', () => {
  const blocks = new Uint8Array(1_000_001);
  for (let count = 1; count < blocks.length; count++) blocks[count] = blocks[count - lowestSetBit(count)] + 1;
  expect(blocks.reduce((most, each) => Math.max(most, each))).toBe(19);
});

test('the widest query on a million values makes about 80 calls', () => {
  let combined = 0;
  const tree = new SegmentTree(new Array(1_000_000).fill(1), (a, b) => (combined++, a + b), 0);
  combined = 0;
  expect(tree.query(1, 999_998)).toBe(999_998);
  // Each combining call makes two more.
  expect(Math.round((2 * combined + 1) / 10) * 10).toBe(80);
});

import { binarySearch, searchOrdered } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { altered, pageOf } from '../support/prose.ts';

const stillFound = (search, among) => among.filter((each) => search(among, each) >= 0);

test('an ordered search misses an item that is out of order', () => {
  expect(searchOrdered([12, 19, 34, 41, 58, 63, 77, 5], 5)).toBe(-1);
});

test('an insertion leaves the last ticket in two cells after its first shift', () => {
  const { input, watch } = pageOf('searching/ordered-arrays').figure('insert-ordered');
  const grown = watch('items').find((items) => items.length > input.items.length);
  expect(grown.slice(-2)).toEqual([77, 77]);
});

test('no ticket takes more probes than the one in the figure', () => {
  const { figure } = pageOf('searching/binary-search');
  const { input, counts } = figure('binary-search');
  const probes = input.items.map((target) => figure('binary-search', { target }).counts.probes);
  expect(Math.max(...probes)).toBe(counts.probes);
});

test('binary search without rounding finds only three tickets', () => {
  const { items } = pageOf('searching/binary-search').figure('binary-search').input;
  expect(stillFound(binarySearch, items)).toEqual(items);
  expect(stillFound(altered('binarySearch', 'Math.floor', ''), items)).toEqual([27, 50, 77]);
});

test('binary search with a strict condition finds only the middle of three', () => {
  expect(stillFound(altered('binarySearch', 'low <= high', 'low < high'), [12, 19, 27])).toEqual([19]);
});

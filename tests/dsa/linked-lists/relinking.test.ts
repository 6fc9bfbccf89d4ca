import { expect, test } from 'vitest';
import {
  collapseListRuns,
  dropBySplicing,
  dropFromList,
  insertIntoOrderedList,
  listFrom,
  listValues,
  mergeOrderedLists,
  reverseList,
} from '../../../src/dsa/linked-lists/index.ts';
import {
  ascending,
  forAll,
  integers,
  range,
  smallInteger,
  sortedIntegers,
} from '../../support/properties.ts';

test('listFrom links the values in order, and listValues reads them back', () => {
  expect(listFrom([])).toBeNull();
  expect(listFrom([1, 2])).toEqual({ value: 1, next: { value: 2, next: null } });
  forAll(integers, (items) => expect(listValues(listFrom(items))).toEqual(items));
});

test('both ways of dropping agree with filter', () => {
  forAll(integers, smallInteger, (items, limit) => {
    const isUnwanted = (item) => item < limit;
    const expected = items.filter((item) => item >= limit);
    expect(listValues(dropFromList(listFrom(items), isUnwanted))).toEqual(expected);
    const copy = [...items];
    dropBySplicing(copy, isUnwanted);
    expect(copy).toEqual(expected);
  });
});

test('insertIntoOrderedList keeps the order', () => {
  forAll(sortedIntegers, smallInteger, (items, value) => {
    expect(listValues(insertIntoOrderedList(listFrom(items), value))).toEqual(ascending([...items, value]));
  });
});

test('reverseList agrees with toReversed', () => {
  forAll(integers, (items) => expect(listValues(reverseList(listFrom(items)))).toEqual(items.toReversed()));
});

test('collapseListRuns keeps the first of each run', () => {
  forAll(integers, (items) => {
    const signs = items.map(Math.sign);
    const head = listFrom(signs);
    collapseListRuns(head);
    expect(listValues(head)).toEqual(signs.filter((sign, index) => sign !== signs[index - 1]));
  });
});

test('mergeOrderedLists agrees with sorting, and ties take from the left', () => {
  forAll(sortedIntegers, sortedIntegers, (left, right) => {
    const merged = mergeOrderedLists(listFrom(left), listFrom(right));
    expect(listValues(merged)).toEqual(ascending([...left, ...right]));
  });
  const left = listFrom([1]);
  expect(mergeOrderedLists(left, listFrom([1]))).toBe(left);
});

test('every function copes with 100,000 nodes', () => {
  const values = range(100_000);
  let head = mergeOrderedLists(listFrom(values), listFrom(values));
  collapseListRuns(head);
  head = dropFromList(insertIntoOrderedList(head, 100_000), (value) => value === 0);
  const reversed = listValues(reverseList(head));
  expect([reversed.length, reversed[0], reversed.at(-1)]).toEqual([100_000, 100_000, 1]);
});

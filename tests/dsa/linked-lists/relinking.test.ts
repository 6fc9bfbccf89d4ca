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
  unlinkInnerNode,
} from 'stepwise-dsa';
import { forAll, integers, range, smallInteger } from '../../support/properties.ts';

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

test('splicing out every other one of 2k readings shifts k² of them', () => {
  const readings = Array.from({ length: 200 }, (_, index) => (index % 2 === 0 ? -1 : index));
  let shifts = 0;
  dropBySplicing(readings, (reading) => {
    if (reading < 0) shifts += readings.length - readings.indexOf(reading) - 1;
    return reading < 0;
  });
  expect(shifts).toBe(100 * 100);
});

test('unlinkInnerNode joins both neighbors, and refuses a node at an end', () => {
  const [first, middle, last] = [14, 52, 37].map((value) => ({ value, previous: null, next: null }));
  [first.next, middle.previous, middle.next, last.previous] = [middle, first, last, middle];
  for (const end of [first, last]) expect(() => unlinkInnerNode(end)).toThrow(RangeError);
  expect(listValues(first)).toEqual([14, 52, 37]);
  unlinkInnerNode(middle);
  expect(first.next).toBe(last);
  expect(last.previous).toBe(first);
});

test('mergeOrderedLists takes the left node on a tie', () => {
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

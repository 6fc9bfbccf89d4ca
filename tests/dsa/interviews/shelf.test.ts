import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  countSortablePieces,
  disorderByPairs,
  disorderBySorting,
  disorderSpan,
  shortestRemovalToOrder,
} from 'stepwise-dsa';
import { ascending, forAll, range } from '../../support/properties.ts';

/** Nearly in order, so that answers of every length come up. */
const shelves = fc
  .array(fc.integer({ min: -3, max: 1 }), { maxLength: 10, size: 'max' })
  .map((nudges) => Object.freeze(nudges.map((nudge, index) => index + nudge)));
const isOrdered = (items) => String(items) === String(ascending(items));

/** The start and length of every stretch, shortest first, empty ones included. */
const stretchesOf = ({ length }) =>
  range(length + 1).flatMap((count) => range(length - count + 1).map((start) => [start, count]));

test.each([disorderByPairs, disorderBySorting, disorderSpan])(
  '%o agrees with sorting every stretch',
  (find) => {
    forAll(shelves, (items) => {
      const [start, count] = stretchesOf(items).find(([from, length]) =>
        isOrdered(items.toSpliced(from, length, ...ascending(items.slice(from, from + length)))),
      );
      expect(find(items)).toEqual(count === 0 ? null : [start, start + count - 1]);
    });
    expect(find([11, 24, 38, 52, 30, 45, 47, 60])).toEqual([2, 6]);
    expect(find([2, 1, 3, 3])).toEqual([0, 1]);
    expect([[], [4], [5, 5, 5]].map(find)).toEqual([null, null, null]);
  },
);

test('a shelf of 100,000 with its first book at the end', () => {
  const items = [...range(99_999, 1), 0];
  expect(disorderSpan(items)).toEqual([0, 99_999]);
  expect(countSortablePieces(items)).toBe(1);
  expect(shortestRemovalToOrder(items)).toBe(1);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  kthLargestByHeap,
  kthLargestByQuickselect,
  kthLargestBySorting,
  largestOfStream,
  runningKthSmallest,
} from 'stepwise-dsa';
import { ascending, forAll, integers, range } from '../../support/properties.ts';

const finders = [kthLargestBySorting, kthLargestByHeap, kthLargestByQuickselect];
const places = fc.integer({ min: 1, max: 12 });

test('fewer than k items exceed the kth largest, and at least k reach it', () => {
  forAll(integers, places, (items, k) => {
    for (const find of k <= items.length ? finders : []) {
      const answer = find(Object.freeze(items), k);
      expect(items.filter((item) => item > answer).length).toBeLessThan(k);
      expect(items.filter((item) => item >= answer).length).toBeGreaterThanOrEqual(k);
    }
  });
});

test('a k with no item is refused', () => {
  for (const find of finders) {
    for (const k of [0, 3, 1.5]) expect(() => find([4, 2], k)).toThrow(RangeError);
    expect(() => find([], 1)).toThrow(RangeError);
  }
  for (const keep of [largestOfStream, runningKthSmallest]) expect(() => keep([1], 0)).toThrow(RangeError);
});

test('100,000 equal or rising items', () => {
  for (const find of finders) {
    expect(find(new Array(100_000).fill(-7), 50_000)).toBe(-7);
    expect(find(range(100_000), 3)).toBe(99_997);
  }
});

test('largestOfStream agrees with sorting', () => {
  forAll(integers, places, (items, k) => {
    expect(largestOfStream(items.values(), k)).toEqual(ascending(items).reverse().slice(0, k));
  });
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { partitionByScan, partitionFromEnds } from 'stepwise-dsa';
import { ascending, forAll, integers, smallInteger } from '../../support/properties.ts';

const isSplitAt = (items, index) =>
  items.every((item, at) => (at < index ? item <= items[index] : item >= items[index]));

describe.each([partitionFromEnds, partitionByScan])('%o', (partition) => {
  test('splits its range around the last item, and leaves the rest alone', () => {
    forAll(integers, integers, smallInteger, fc.array(smallInteger), (before, inside, pivot, after) => {
      const items = [...before, ...inside, pivot, ...after];
      const [low, high] = [before.length, before.length + inside.length];
      const split = partition(items, low, high);
      const part = items.slice(low, high + 1);
      expect(items[split]).toBe(pivot);
      expect(isSplitAt(part, split - low)).toBe(true);
      expect(ascending(part)).toEqual(ascending([...inside, pivot]));
      expect([items.slice(0, low), items.slice(high + 1)]).toEqual([before, after]);
    });
  });

  test('ends on a single item and on [2, 2, 2]', () => {
    expect(partition([2], 0, 0)).toBe(0);
    expect([0, 1, 2]).toContain(partition([2, 2, 2], 0, 2));
  });
});

test('equal items split in the middle from both ends, and at the front by scanning', () => {
  const equal = new Array(100_001).fill(2);
  expect([partitionFromEnds(equal, 0, 100_000), partitionByScan(equal, 0, 100_000)]).toEqual([50_000, 0]);
});

test.each([
  [partitionFromEnds, 3],
  [partitionByScan, 5],
])('%o takes %i swaps on the suitcases', (partition, swaps) => {
  let writes = 0;
  const watched = new Proxy([31, 9, 23, 14, 6, 12, 27, 18], {
    set: (...args) => ++writes && Reflect.set(...args),
  });
  expect([partition(watched, 0, 7), writes / 2]).toEqual([4, swaps]);
});

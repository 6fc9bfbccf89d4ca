import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  buildHeap,
  buildHeapByPushing,
  heapDeleteAt,
  heapsort,
  lastTrayDone,
  PriorityQueue,
} from 'stepwise-dsa';
import { ascending, forAll, integers, range, smallInteger } from '../../support/properties.ts';

const smallestFirst = (a, b) => a - b;
const largestFirst = (a, b) => b - a;
const isHeap = (items, compare = smallestFirst) =>
  items.every((item, index) => index === 0 || compare(items[(index - 1) >> 1], item) <= 0);

test.each([smallestFirst, largestFirst])('PriorityQueue agrees with a sorted array (%o)', (compare) => {
  forAll(fc.array(fc.option(smallInteger, { freq: 3 }), { maxLength: 40, size: 'max' }), (steps) => {
    const [queue, model] = [new PriorityQueue(compare), []];
    for (const value of steps) {
      if (value !== null) {
        queue.push(value);
        model.push(value);
        model.sort(compare);
      } else if (model.length > 0) {
        expect([queue.peek(), queue.pop()]).toEqual([model[0], model.shift()]);
      }
      expect([queue.size, isHeap([...queue], compare)]).toEqual([model.length, true]);
    }
  });
});

test('an empty PriorityQueue throws', () => {
  const queue = new PriorityQueue(smallestFirst);
  expect(() => queue.pop()).toThrow(/is empty/);
  expect(() => queue.peek()).toThrow(/is empty/);
});

test.each([buildHeap, buildHeapByPushing])('%o makes a heap of the same items', (build) => {
  forAll(integers, fc.constantFrom(smallestFirst, largestFirst), (items, compare) => {
    const heap = [...items];
    build(heap, compare);
    expect([isHeap(heap, compare), ascending(heap)]).toEqual([true, ascending(items)]);
  });
});

test('heapsort agrees with the built-in sort', () => {
  forAll(integers, (items) => {
    const copy = [...items];
    heapsort(copy);
    expect(copy).toEqual(ascending(items));
  });
});

test('heapsort copes with 100,000 reversed or equal items', () => {
  for (const items of [range(100_000).reverse(), new Array(100_000).fill(7)]) {
    const expected = ascending(items);
    heapsort(items);
    expect(items.every((item, index) => item === expected[index])).toBe(true);
  }
});

test('heapDeleteAt refuses an index that the heap lacks', () => {
  expect(() => heapDeleteAt([], 0)).toThrow(RangeError);
});

test('lastTrayDone needs an oven', () => {
  expect(() => lastTrayDone([1], 0)).toThrow(RangeError);
});

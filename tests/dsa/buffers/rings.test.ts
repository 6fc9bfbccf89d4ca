import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  emptySlots,
  FixedStack,
  FixedThirds,
  insertIntoRing,
  OneWayQueue,
  PooledStacks,
  RingBuffer,
  RingDeque,
  ringIndex,
} from 'stepwise-dsa';
import { forAll, range, smallInteger } from '../../support/properties.ts';

const capacities = fc.integer({ min: 1, max: 6 });
/** A number is added, and null is a removal. */
const operations = fc.array(fc.option(smallInteger, { freq: 3 }), { maxLength: 30, size: 'max' });

test('-1 % 4 is not a slot, but its ring index is', () => {
  expect([-1, -4, -9, 4].map((index) => ringIndex(index, 4))).toEqual([3, 0, 3, 0]);
  const deque = new RingDeque();
  deque.pushFront('first');
  expect([...deque]).toEqual(['first']);
});

test.each([0, -1, 2.5])('there is no buffer of %d slots', (capacity) => {
  expect(() => emptySlots(capacity)).toThrow(`cannot have ${capacity} slots`);
});

test('FixedStack is a stack with a limit', () => {
  forAll(capacities, operations, (capacity, steps) => {
    const [stack, model] = [new FixedStack(capacity), []];
    for (const item of steps) {
      if (item === null && model.length === 0) expect(() => stack.pop()).toThrow('empty');
      else if (item === null) expect(stack.pop()).toBe(model.pop());
      else if (model.length === capacity) expect(() => stack.push(item)).toThrow('full');
      else [stack, model].forEach((each) => each.push(item));
      expect(stack.size).toBe(model.length);
    }
  });
});

test.each(['one way', 'refuse', 'overwrite'])('a fixed queue: %s', (kind) => {
  forAll(capacities, operations, (capacity, steps) => {
    const queue = kind === 'one way' ? new OneWayQueue(capacity) : new RingBuffer(capacity, kind);
    let [model, offered] = [[], 0];
    for (const item of steps) {
      if (item !== null) {
        const fits = kind === 'overwrite' || (kind === 'refuse' ? model.length : offered++) < capacity;
        expect(queue.enqueue(item)).toBe(fits);
        if (fits) model = [...model, item].slice(-capacity);
      } else if (model.length === 0) expect(() => queue.dequeue()).toThrow('empty');
      else expect(queue.dequeue()).toBe(model.shift());
      expect(queue.size).toBe(model.length);
    }
    if (kind !== 'one way') expect([...queue]).toEqual(model);
  });
});

test('overwriting moves the head', () => {
  const ring = new RingBuffer(3, 'overwrite');
  for (const item of [1, 2, 3, 4]) ring.enqueue(item);
  expect([ring.size, ring.dequeue(), ...ring]).toEqual([3, 2, 3, 4]);
});

test('freed slots drop their references', async () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const cases = [
    [new FixedStack(3), 'push', 'pop'],
    [new OneWayQueue(3), 'enqueue', 'dequeue'],
    [new RingBuffer(3), 'enqueue', 'dequeue'],
    [new RingDeque(), 'pushBack', 'popFront'],
    [new RingDeque(), 'pushFront', 'popBack'],
    [new FixedThirds(3), 'push', 'pop', 0],
    [new PooledStacks(3), 'push', 'pop', 0],
  ];
  const references = cases.map(([buffer, add, remove, ...stack]) => {
    buffer[add](...stack, {});
    return new WeakRef(buffer[remove](...stack));
  });
  // A WeakRef holds its target until the current task ends.
  await new Promise(setImmediate);
  collectGarbage();
  expect(cases.filter((_, index) => references[index].deref())).toEqual([]);
});

test('RingDeque behaves as both ends of an array do, across growth', () => {
  const twins = { pushFront: 'unshift', pushBack: 'push', popFront: 'shift', popBack: 'pop' };
  const names = fc.constantFrom(...Object.keys(twins), 'pushFront', 'pushBack');
  forAll(fc.array(names, { maxLength: 50, size: 'max' }), (steps) => {
    const [deque, model] = [new RingDeque(), []];
    steps.forEach((name, item) => {
      if (name.startsWith('push')) {
        deque[name](item);
        model[twins[name]](item);
      } else if (model.length === 0) expect(() => deque[name]()).toThrow('empty');
      else expect(deque[name]()).toBe(model[twins[name]]());
      expect(String([deque.size, ...deque])).toBe(String([model.length, ...model]));
    });
  });
});

test('a deque of 100,000, and positions that it lacks', () => {
  const deque = new RingDeque();
  for (const item of range(100_000)) deque.pushFront(item);
  expect([deque.get(0), deque.get(99_999)]).toEqual([99_999, 0]);
  for (const position of [-1, 0.5, 100_000]) expect(() => deque.get(position)).toThrow('no position');
});

test('an insertion into a full ring is refused', () => {
  expect(() => insertIntoRing([1], 0, 1, 0, 2)).toThrow('full');
});

test('an insertion outside the queue is refused', () => {
  for (const position of [-1, 0.5, 3]) {
    expect(() => insertIntoRing([1, 2, null, null], 0, 2, position, 9)).toThrow('no position');
  }
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LinkedDeque, LinkedList, LinkedQueue, LinkedStack, RecentKeys } from 'stepwise-dsa';
import { forAll, range, smallInteger } from '../../support/properties.ts';

const operations = (...names) =>
  fc.array(fc.tuple(fc.constantFrom(...names), smallInteger), { maxLength: 30, size: 'max' });

/** Runs random operations on a structure and on an array. */
function followsModel(Structure, adders, readers) {
  forAll(operations(...Object.keys(adders), ...Object.keys(readers)), (steps) => {
    const [subject, model] = [new Structure(), []];
    for (const [name, value] of steps) {
      if (name in adders) {
        subject[name](value);
        model[adders[name]](value);
      } else if (model.length === 0) {
        expect(() => subject[name]()).toThrow(/is empty/);
      } else {
        expect(subject[name]()).toBe(readers[name](model));
      }
      expect([subject.size, ...subject]).toEqual([model.length, ...model]);
    }
  });
}

const [first, last] = [(model) => model[0], (model) => model.at(-1)];
const [shift, pop] = [(model) => model.shift(), (model) => model.pop()];

test('LinkedStack behaves like the front of an array', () => {
  followsModel(LinkedStack, { push: 'unshift' }, { pop: shift, peek: first });
});

test('LinkedQueue is first in, first out, with no back links', () => {
  followsModel(LinkedQueue, { enqueue: 'push' }, { dequeue: shift, peek: first });
});

test('LinkedDeque behaves like both ends of an array', () => {
  followsModel(
    LinkedDeque,
    { pushFront: 'unshift', pushBack: 'push' },
    { popFront: shift, popBack: pop, peekFront: first, peekBack: last },
  );
});

test.each(['popFront', 'popBack'])('%s of the only node clears both ends', (name) => {
  const deque = new LinkedDeque();
  deque.pushBack(1);
  deque[name]();
  expect(() => deque.peekFront()).toThrow(RangeError);
  expect(() => deque.peekBack()).toThrow(RangeError);
  deque.pushBack(2);
  expect([...deque]).toEqual([2]);
});

test('a queue that was emptied takes new items', () => {
  const queue = new LinkedQueue();
  queue.enqueue(1);
  queue.dequeue();
  queue.enqueue(2);
  expect(queue.dequeue()).toBe(2);
});

test('LinkedList agrees with an array at every index', () => {
  forAll(operations('insertAt', 'insertAt', 'deleteAt', 'read'), (steps) => {
    const [list, model] = [new LinkedList(), []];
    for (const [name, value] of steps) {
      const index = Math.abs(value) % (model.length + 1);
      if (name === 'insertAt') {
        list.insertAt(index, value);
        model.splice(index, 0, value);
      } else if (index === model.length) {
        expect(() => list[name](index)).toThrow(RangeError);
      } else {
        expect(list[name](index)).toBe(name === 'read' ? model[index] : model.splice(index, 1)[0]);
      }
      expect([list.size, list.indexOf(value), ...list]).toEqual([
        model.length,
        model.indexOf(value),
        ...model,
      ]);
    }
  });
});

test('LinkedList handles index 0, the last index and the empty list', () => {
  const list = new LinkedList();
  expect(() => list.deleteAt(0)).toThrow(RangeError);
  list.insertAt(0, 'b');
  list.insertAt(0, 'a');
  list.insertAt(2, 'c');
  expect([list.deleteAt(2), list.deleteAt(0), list.deleteAt(0), list.size]).toEqual(['c', 'a', 'b', 0]);
});

test.each([-1, 0.5, 3, NaN])('LinkedList refuses index %d and stays as it was', (index) => {
  const list = new LinkedList([1, 2]);
  for (const name of ['read', 'insertAt', 'deleteAt']) expect(() => list[name](index, 9)).toThrow(RangeError);
  expect([list.size, ...list]).toEqual([2, 1, 2]);
});

test('LinkedList copes with 100,000 nodes', () => {
  const list = new LinkedList(range(100_000));
  expect([list.indexOf(99_999), list.deleteAt(99_999), [...list].length]).toEqual([99_999, 99_999, 99_999]);
});

test('RecentKeys refuses a limit of 0', () => {
  expect(() => new RecentKeys(0)).toThrow(RangeError);
});

import { expect, test } from 'vitest';
import { deleteAt, deleteRun, insertAt, insertUnique, linearSearch, readAt } from 'stepwise-dsa';
import { range } from '../../support/properties.ts';

/** Counts as the chapter does: a look, a write, a shift or a dropped cell is one step. */
function steps(n, work) {
  let count = 0;
  let lastRead;
  const watched = new Proxy(range(n), {
    get(array, key) {
      if (key === 'pop') return () => void (count++, array.pop());
      if (key === 'length') return array.length;
      count++;
      return (lastRead = array[key]);
    },
    set(array, key, value) {
      // A shift was counted when its item was read.
      if (key !== 'length' && value !== lastRead) count++;
      return Reflect.set(array, key, value);
    },
  });
  work(watched);
  return count;
}

test.each([1, 5, 200, 1000])('the worst cases for %i items', (n) => {
  expect(steps(n, (items) => readAt(items, n - 1))).toBe(1);
  expect(steps(n, (items) => linearSearch(items, -1))).toBe(n);
  expect(steps(n, (items) => insertAt(items, 0, -1))).toBe(n + 1);
  expect(steps(n, (items) => deleteAt(items, 0))).toBe(n);
  expect(steps(n, (items) => insertUnique(items, n, -1))).toBe(n + 1);
  expect(steps(n, (items) => insertUnique(items, 0, -1))).toBe(2 * n + 1);
});

test('the middle and the end of 1,000 items', () => {
  expect([0, 500, 999].map((index) => steps(1000, (items) => linearSearch(items, index)))).toEqual([
    1, 501, 1000,
  ]);
  expect([500, 1000].map((index) => steps(1000, (items) => insertAt(items, index, -1)))).toEqual([501, 1]);
  expect([500, 999].map((index) => steps(1000, (items) => deleteAt(items, index)))).toEqual([500, 1]);
});

test('building a set of five takes 15 steps', () => {
  expect(steps(0, (items) => range(5).forEach((value) => insertUnique(items, value, value)))).toBe(15);
});

test('deleting 500 of 1,000 items at once, and one by one', () => {
  expect(steps(1000, (items) => deleteRun(items, 0, 500))).toBe(500);
  const drops = 500;
  expect(steps(1000, (items) => range(500).forEach(() => deleteAt(items, 0))) - drops).toBe(374_750);
});

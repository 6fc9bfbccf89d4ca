import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { Queue, runJobs, ShiftingQueue, TwoStackQueue } from 'stepwise-dsa';
import { forAll, range, smallInteger } from '../../support/properties.ts';

/** A number is enqueued, and null is a dequeue. */
const operations = fc.array(fc.option(smallInteger, { freq: 3 }), { maxLength: 50, size: 'max' });

describe.each([Queue, ShiftingQueue, TwoStackQueue])('%o', (Class) => {
  test('gives items back in order of arrival', () => {
    forAll(operations, (steps) => {
      const [queue, model] = [new Class(), []];
      for (const item of steps) {
        if (item !== null) {
          queue.enqueue(item);
          model.push(item);
        } else if (model.length > 0) {
          if (queue instanceof Queue) expect([queue.peek(), ...queue]).toEqual([model[0], ...model]);
          expect(queue.dequeue()).toBe(model.shift());
        }
        expect(queue.size).toBe(model.length);
      }
    });
  });

  test('throws when empty, but undefined can be an item', () => {
    const queue = new Class();
    queue.enqueue(undefined);
    expect(queue.dequeue()).toBeUndefined();
    expect(() => queue.dequeue()).toThrow('empty');
    expect(queue.size).toBe(0);
  });
});

test('emptying a queue of 100,000 copies fewer items than it dequeues', () => {
  const queue = new Queue();
  for (const item of range(100_000)) queue.enqueue(item);
  const slice = vi.spyOn(Array.prototype, 'slice');
  const isInOrder = range(100_000).every((item) => queue.dequeue() === item);
  const copied = slice.mock.results.reduce((sum, { value }) => sum + value.length, 0);
  slice.mockRestore();
  expect(isInOrder).toBe(true);
  expect(copied).toBeGreaterThan(0);
  expect(copied).toBeLessThan(100_000);
});

test('a job finishes once every job has had its share of that many rounds', () => {
  const positive = fc.integer({ min: 1, max: 9 });
  forAll(fc.array(positive), positive, (lengths, turn) => {
    const finished = runJobs(
      lengths.map((seconds, at) => ({ name: String(at), seconds })),
      turn,
    );
    expect(finished.size).toBe(lengths.length);
    lengths.forEach((seconds, at) => {
      const rounds = Math.ceil(seconds / turn);
      const shares = lengths.map((other, place) =>
        Math.min(other, turn * (place <= at ? rounds : rounds - 1)),
      );
      expect(finished.get(String(at))).toBe(shares.reduce((a, b) => a + b));
    });
  });
  expect(() => runJobs([], 0)).toThrow('some time');
});

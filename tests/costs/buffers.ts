import {
  emptySlots,
  FacingStacks,
  FixedStack,
  FixedThirds,
  insertIntoRing,
  newestInRing,
  OneWayQueue,
  PooledStacks,
  RingBuffer,
  RingDeque,
  ringIndex,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const numbers = (n) => Array.from({ length: n }, (_, index) => index);

/** Every method here takes an item, a position, or a stack and an item. */
function repeat(subject, method, n) {
  for (let count = 0; count < n; count++) subject[method](1, 1);
  return subject;
}

/** One call on a subject that holds n items and has room for more. */
const once = (Class, add, method = add) => ({
  worst(n) {
    const subject = repeat(new Class(6 * n), add, n);
    return () => subject[method](1, 1);
  },
});
const pushing = (method) => ({
  amortized: { amortized: true, prepare: (n) => () => repeat(new RingDeque(), method, n + 1).size },
});
const iterating = (Class, add) => ({
  worst(n) {
    const subject = repeat(new Class(n), add, n);
    return () => {
      let sum = 0;
      for (const item of subject) sum += item;
      return sum;
    };
  },
});

export default {
  emptySlots: { worst: (n) => emptySlots.bind(null, n) },
  ringIndex: { worst: (n) => ringIndex.bind(null, -1, n) },
  'FixedStack.push': once(FixedStack, 'push'),
  'FixedStack.pop': once(FixedStack, 'push', 'pop'),
  'OneWayQueue.enqueue': once(OneWayQueue, 'enqueue'),
  'OneWayQueue.dequeue': once(OneWayQueue, 'enqueue', 'dequeue'),
  'RingBuffer.enqueue': once(RingBuffer, 'enqueue'),
  'RingBuffer.dequeue': once(RingBuffer, 'enqueue', 'dequeue'),
  'RingBuffer.iterator': iterating(RingBuffer, 'enqueue'),
  'RingDeque.pushFront': pushing('pushFront'),
  'RingDeque.pushBack': pushing('pushBack'),
  'RingDeque.popFront': once(RingDeque, 'pushBack', 'popFront'),
  'RingDeque.popBack': once(RingDeque, 'pushBack', 'popBack'),
  'RingDeque.get': once(RingDeque, 'pushBack', 'get'),
  'RingDeque.iterator': iterating(RingDeque, 'pushBack'),
  'FixedThirds.push': once(FixedThirds, 'push'),
  'FixedThirds.pop': once(FixedThirds, 'push', 'pop'),
  'PooledStacks.push': once(PooledStacks, 'push'),
  'PooledStacks.pop': once(PooledStacks, 'push', 'pop'),
  'FacingStacks.push': once(FacingStacks, 'push'),
  'FacingStacks.pop': once(FacingStacks, 'push', 'pop'),
  newestInRing: { worst: (n) => newestInRing.bind(null, numbers(n), 1, n, n) },
  insertIntoRing: {
    best: (n) => insertIntoRing.bind(null, [...numbers(n), null], 0, n, 0, -1),
    worst: (n) => insertIntoRing.bind(null, [...numbers(n), null], 0, n, n / 2, -1),
  },
} satisfies CostInputs;

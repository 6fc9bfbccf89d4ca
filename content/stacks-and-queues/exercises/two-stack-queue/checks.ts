import type { ClassChecks, Operation } from 'stepwise-checks';
import { TwoStackQueue } from 'stepwise-dsa';

export default {
  solution: TwoStackQueue,
  cases: {
    'two items': [
      ['enqueue', 'clip'],
      ['enqueue', 'note'],
      ['dequeue'],
      ['size'],
    ],
    'an arrival between two departures': [
      ['enqueue', 1],
      ['enqueue', 2],
      ['dequeue'],
      ['enqueue', 3],
      ['dequeue'],
      ['dequeue'],
    ],
    'an empty queue': [['dequeue'], ['size']],
  },
  random: (random, size) =>
    Array.from({ length: size * 3 }, (_, index): Operation =>
      random.next() < 0.5
        ? ['enqueue', index]
        : [random.pick(['dequeue', 'dequeue', 'size'])],
    ),
  growth: {
    time: '1',
    largest: 1024,
    input: (n) =>
      Array.from({ length: 3 * n }, (_, index): Operation =>
        index >= n && index % 2 ? ['dequeue'] : ['enqueue', index],
      ),
  },
} satisfies ClassChecks;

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
    input(n, every) {
      const batch = Math.ceil(Math.sqrt(n));
      const isDeparture = every.oneOf<(index: number) => boolean>({
        'arrivals and departures in turn on a long queue': () => (index) =>
          index >= n && index % 2 === 1,
        'arrivals and departures in turn on a short queue': () => (index) =>
          index % 2 === 1,
        'all the arrivals, then all the departures': () => (index) =>
          index >= n,
        'two arrivals for each departure': () => (index) => index % 3 === 2,
        'arrivals and departures in batches': () => (index) =>
          index % (2 * batch) >= batch,
      });
      return Array.from({ length: 2 * n }).flatMap((_, index): Operation[] => [
        isDeparture(index) ? ['dequeue'] : ['enqueue', index],
        ['size'],
      ]);
    },
    largest: 512,
  },
} satisfies ClassChecks;

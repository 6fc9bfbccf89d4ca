import type { ClassChecks, Operation } from 'stepwise-checks';
import { MinimumStack } from 'stepwise-dsa';

export default {
  solution: MinimumStack,
  cases: {
    'popping the smallest': [
      ['push', 5],
      ['push', 2],
      ['minimum'],
      ['pop'],
      ['minimum'],
    ],
    'a smallest that is there twice': [
      ['push', 4],
      ['push', 1],
      ['push', 1],
      ['pop'],
      ['minimum'],
      ['size'],
    ],
    'an empty stack': [['minimum'], ['pop'], ['size']],
  },
  random: (random, size) =>
    Array.from({ length: size * 3 }, (): Operation =>
      random.next() < 0.45
        ? ['push', random.integer(-4, 6)]
        : [random.pick(['pop', 'minimum', 'minimum', 'size'])],
    ),
  growth: {
    time: '1',
    largest: 1024,
    input: (n) => [
      ...Array.from({ length: n }, (_, index): Operation => [
        'push',
        n - index,
      ]),
      ...Array.from({ length: n }, (_, index): Operation => [
        index % 2 ? 'pop' : 'minimum',
      ]),
    ],
  },
} satisfies ClassChecks;

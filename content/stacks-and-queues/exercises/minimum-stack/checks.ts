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
    input(n, every) {
      const pushes = (items: number[]): Operation[] =>
        items.map((item) => ['push', item]);
      const rising = Array.from({ length: n }, (_, index) => index + 1);
      return every.oneOf({
        'pushes and then pops': () => [
          ...pushes(every.numbers(n, { least: 1 })),
          ...rising.flatMap((): Operation[] => [['minimum'], ['pop']]),
        ],
        'a new smallest pushed and popped again and again': () => [
          ...pushes(rising),
          ...rising.flatMap((): Operation[] => [
            ['push', 0],
            ['pop'],
            ['minimum'],
            ['size'],
          ]),
        ],
      });
    },
    largest: 512,
  },
} satisfies ClassChecks;

import type { FunctionChecks } from 'stepwise-checks';
import { tramLoads } from 'stepwise-dsa';

export default {
  solution: tramLoads,
  arguments: 'untouched',
  cases: {
    'overlapping rides': [
      5,
      [
        [0, 3, 2],
        [1, 4, 5],
      ],
    ],
    'one group off as another gets on': [
      3,
      [
        [0, 1, 4],
        [1, 2, 1],
      ],
    ],
    'the same ride twice': [
      2,
      [
        [0, 1, 3],
        [0, 1, 3],
      ],
    ],
    'no tickets': [3, []],
  },
  random: (random, size) => [
    size + 2,
    Array.from({ length: size }, (): [number, number, number] => {
      const on = random.integer(0, size);
      return [on, random.integer(on + 1, size + 1), random.integer(1, 9)];
    }),
  ],
  growth: {
    time: 'n',
    input(n, every) {
      const rides = every.intervals(n >> 1);
      const people = every.oneOf({
        'groups of one': () => 1,
        'large groups': () => n,
      });
      return [
        n + 1,
        rides.map(([on, off]): [number, number, number] => [on, off, people]),
      ];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof tramLoads>;

import type { FunctionChecks } from 'stepwise-checks';
import { rangeSpreads } from 'stepwise-dsa';

export default {
  solution: rangeSpreads,
  arguments: 'untouched',
  cases: {
    'three trips': [
      [84, 79, 91, 66, 88],
      [
        [0, 2],
        [1, 4],
        [3, 3],
      ],
    ],
    'values below zero': [
      [-5, -2, -9],
      [
        [0, 1],
        [1, 2],
      ],
    ],
    'no ranges': [[], []],
  },
  random: (random, size) => [
    random.integers(size + 1, -20, 20),
    Array.from(
      { length: 4 },
      () => random.sorted(2, 0, size) as [number, number],
    ),
  ],
  growth: {
    time: 'n log n',
    input: (n, every) => [
      every.numbers(n, { distinct: true, least: 1 }),
      Array.from({ length: n }, (_, at) => [at >> 2, n - 1 - (at >> 3)]),
    ],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof rangeSpreads>;

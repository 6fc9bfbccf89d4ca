import type { FunctionChecks } from 'stepwise-checks';
import { longestSteadyStretch } from 'stepwise-dsa';

export default {
  solution: longestSteadyStretch,
  arguments: 'untouched',
  cases: {
    'the river diary': [[9, 15, 6, 3, 0, 12, 18, 6], 6],
    'small steps that add up': [[1, 2, 3, 4, 5, 6], 2],
    'a spread of zero': [[4, 4, 5, 5, 5, 4], 0],
    'negative items': [[-3, 1, -1, 8], 4],
    'an empty array': [[], 3],
  },
  random: (random, size) => [
    random.integers(size, -4, 6),
    random.integer(0, 8),
  ],
  growth: {
    time: 'n',
    input: (n, every) =>
      every.oneOf<[number[], number]>({
        'a spread of n / 2': () => [every.numbers(n, { least: 1 }), n >> 1],
        'a spread that allows them all': () => [
          every.numbers(n, { distinct: true, least: 1 }),
          n,
        ],
      }),
    largest: 1024,
  },
} satisfies FunctionChecks<typeof longestSteadyStretch>;

import type { FunctionChecks } from 'stepwise-checks';
import { medianOfTallies } from 'stepwise-dsa';

export default {
  solution: medianOfTallies,
  arguments: 'untouched',
  cases: {
    'many light fish': [
      [10, 20, 30],
      [6, 1, 2],
    ],
    'a middle that falls between two weights': [
      [10, 20, 35],
      [2, 0, 2],
    ],
    'one fish': [[7], [1]],
    'no weights': [[], []],
    'counts that are all 0': [
      [4, 9],
      [0, 0],
    ],
  },
  random: (random, size) => [
    random.distinct(size, 0, 60).sort((a, b) => a - b),
    random.integers(size, 0, 3),
  ],
  growth: {
    time: 'n',
    space: '1',
    input: (n, random) => [
      Array.from({ length: n }, (_, at) => at),
      random.integers(n, n, 2 * n),
    ],
  },
} satisfies FunctionChecks<typeof medianOfTallies>;

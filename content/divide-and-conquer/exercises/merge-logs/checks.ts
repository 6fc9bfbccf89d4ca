import type { FunctionChecks } from 'stepwise-checks';
import { mergeLogs } from 'stepwise-dsa';

export default {
  solution: mergeLogs,
  arguments: 'untouched',
  cases: {
    'three logs': [[[4, 22], [9, 15, 41], [15]]],
    'no logs': [[]],
    'a single log': [[[-3, 0, 8]]],
  },
  random: (random, size) => [
    random.integers(size, 1, 4).map((length) => random.sorted(length, -5, 30)),
  ],
  growth: {
    time: 'n log n',
    input: (n, random) => [
      Array.from({ length: n / 2 }, () => random.sorted(2, 0, 9999)),
    ],
  },
  forbid: { sort: 'The logs are in order already, so merge them.' },
} satisfies FunctionChecks<typeof mergeLogs>;

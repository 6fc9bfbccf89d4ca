import type { FunctionChecks } from 'stepwise-checks';
import { fullRows } from 'stepwise-dsa';

export default {
  solution: fullRows,
  arguments: 'untouched',
  cases: {
    'exactly enough cans': [18, 3],
    'one can too few': [17, 3],
    'no cans': [0, 1],
    'a single can': [1, 1],
    'too few for the top row': [4, 5],
  },
  random: (random, size) => [
    random.integer(0, size * size * 3),
    random.integer(1, 6),
  ],
  growth: { time: 'log n', input: (n) => [n * n, 1] },
} satisfies FunctionChecks<typeof fullRows>;

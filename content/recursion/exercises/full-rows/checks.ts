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
  growth: {
    time: 'log n',
    input: (n, every) => [
      n * n,
      every.oneOf({
        'a top row of one can': () => 1,
        'a wide top row': () => n,
        'a top row that takes every can': () => n * n,
      }),
    ],
    // Keeps the cans within 32 bits, where `>> 1` still halves.
    largest: 4096,
  },
} satisfies FunctionChecks<typeof fullRows>;

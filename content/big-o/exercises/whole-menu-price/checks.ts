import type { FunctionChecks } from 'stepwise-checks';
import { wholeMenuPrice } from 'stepwise-dsa';

export default {
  solution: wholeMenuPrice,
  arguments: 'untouched',
  cases: {
    'three fruits and two cups': [
      [2, 3, 7],
      [1, 4],
    ],
    'no cups': [[2, 3], []],
    'no fruits': [[], [1, 4]],
    'a single drink': [[5], [1]],
  },
  random: (random, size) => [
    random.integers(size, 1, 9),
    random.integers(random.integer(0, 6), 0, 5),
  ],
  growth: {
    time: 'n',
    input: (n, random) => [
      random.integers(n, 1, 999),
      random.integers(n, 1, 999),
    ],
  },
} satisfies FunctionChecks<typeof wholeMenuPrice>;

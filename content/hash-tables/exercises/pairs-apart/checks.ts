import type { FunctionChecks } from 'stepwise-checks';
import { countPairsApart } from 'stepwise-dsa';

export default {
  solution: countPairsApart,
  arguments: 'untouched',
  cases: {
    'partners on both sides': [[30, 45, 12, 15, 45], 15],
    'a difference of 0': [[30, 30, 30, 12], 0],
    'no pieces': [[], 5],
    'a single piece': [[30], 0],
  },
  random: (random, size) => [random.integers(size, 1, 8), random.integer(0, 4)],
  growth: { time: 'n', input: (n, random) => [random.integers(n, 1, n), 2] },
} satisfies FunctionChecks<typeof countPairsApart>;

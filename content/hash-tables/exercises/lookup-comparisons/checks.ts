import type { FunctionChecks } from 'stepwise-checks';
import { lookupComparisons } from 'stepwise-dsa';

export default {
  solution: lookupComparisons,
  arguments: 'untouched',
  cases: {
    'one collision': [[3, 6, 11, 8], 4],
    'a single chain': [[1, 5, 9, -3], 4],
    'no keys': [[], 3],
    'equal hashes': [[7, 7, 7], 5],
  },
  random: (random, size) => [
    random.integers(size, -30, 30),
    random.integer(1, 8),
  ],
  growth: {
    time: 'n',
    input: (n, every) => [
      every.oneOf({
        'different hashes in one chain': () =>
          Array.from({ length: n }, (_, index) => index * n),
        '': () => every.numbers(n),
      }),
      n,
    ],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof lookupComparisons>;

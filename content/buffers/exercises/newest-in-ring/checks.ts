import type { FunctionChecks } from 'stepwise-checks';
import { newestInRing } from 'stepwise-dsa';

export default {
  solution: newestInRing,
  arguments: 'untouched',
  cases: {
    'a queue that wraps around': [[17, 24, 11, 18, 21], 2, 5, 3],
    'fewer items than asked for': [[12, 15, 11, 18], 1, 2, 3],
    'an empty ring': [[12, 15], 1, 0, 2],
    'a count of 0': [[12, 15], 0, 2, 0],
  },
  random: (random, size) => [
    random.distinct(size + 1, 0, 40),
    random.integer(0, size),
    random.integer(0, size + 1),
    random.integer(0, size + 2),
  ],
  growth: {
    time: '1',
    input: (n) => [Array.from({ length: n }, (_, index) => index), 1, n, 3],
  },
} satisfies FunctionChecks<typeof newestInRing>;

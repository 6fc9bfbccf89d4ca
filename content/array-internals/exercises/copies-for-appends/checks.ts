import type { FunctionChecks } from 'stepwise-checks';
import { copiesForAppends } from 'stepwise-dsa';

export default {
  solution: copiesForAppends,
  arguments: 'untouched',
  cases: {
    'five appends with doubling': [5, 2],
    'a factor of one and a half': [6, 1.5],
    'a block that ends exactly full': [1024, 2],
    'one append past a full block': [1025, 2],
    'a single append': [1, 3],
    'no appends': [0, 2],
  },
  random: (random, size) => [
    random.integer(0, size * 6),
    random.pick([1.125, 1.5, 2, 3]),
  ],
  growth: {
    time: 'log n',
    input: (n, every) => [
      every.whole(n),
      every.oneOf({
        'a factor of 2': () => 2,
        'a factor of 1.5': () => 1.5,
        'a factor of 3': () => 3,
      }),
    ],
  },
} satisfies FunctionChecks<typeof copiesForAppends>;

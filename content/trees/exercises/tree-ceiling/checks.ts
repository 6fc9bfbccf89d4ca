import type { FunctionChecks } from 'stepwise-checks';
import { searchTreeFrom, treeCeiling } from 'stepwise-dsa';

export default {
  solution: treeCeiling,
  arguments: 'untouched',
  cases: {
    'an answer above the end of the path': [searchTreeFrom([42, 21]), 30],
    'no value that is large enough': [searchTreeFrom([42, 21]), 50],
    'an exact match': [searchTreeFrom([42, 21, 63]), 21],
    'an answer of 0': [searchTreeFrom([5, 0, -4]), -2],
    'an empty tree': [null, 1],
  },
  random: (random, size) => [
    searchTreeFrom(random.distinct(size, 0, 40)),
    random.integer(-2, 42),
  ],
  growth: {
    time: 'log n',
    input: (n, every) => [
      every.tree(n, { balanced: true }),
      every.oneOf({
        'a bound at the high end': () => n - 1,
        'a bound just past the middle': () => (n >> 1) + 1,
        'a bound at the low end': () => 1,
        'a bound far below every value': () => -n,
        'a bound above every value': () => n + 1,
      }),
    ],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof treeCeiling>;

import type { FunctionChecks } from 'stepwise-checks';
import { fewestToReach } from 'stepwise-dsa';

export default {
  solution: fewestToReach,
  arguments: 'free',
  cases: {
    'a goal that is met exactly': [[12, 40, 7, 25, 18], 65],
    'a goal out of reach': [[12, 7], 20],
    'a goal of 0': [[12, 7], 0],
    'equal orders': [[5, 5, 5, 5], 11],
    'a goal that takes every order': [[3, 1, 2], 6],
    'no orders': [[], 1],
  },
  random: (random, size) => [
    random.integers(size, 1, 9),
    random.integer(0, size * 6),
  ],
  growth: {
    time: 'n log n',
    input: (n, random) => [random.sorted(n, 1, 9999), n * 3500],
  },
  forbid: { sort: 'The orders that you take do not need to be in order.' },
} satisfies FunctionChecks<typeof fewestToReach>;

import type { FunctionChecks } from 'stepwise-checks';
import { fewestToReach } from 'stepwise-dsa';

const totalOf = (values: number[]): number =>
  values.reduce((total, value) => total + value, 0);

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
    input(n, every) {
      const rising = Array.from({ length: n }, (_, index) => index + 1);
      return every.oneOf({
        '': () => {
          const values = every.numbers(n, { least: 1 });
          return [values, Math.ceil(0.75 * totalOf(values))];
        },
        'sorted numbers and a goal that one meets': () => [rising, n],
        'sorted numbers and a goal out of reach': () => [
          rising,
          totalOf(rising) + 1,
        ],
      });
    },
    largest: 512,
  },
  forbid: { sort: 'The orders that you take do not need to be in order.' },
} satisfies FunctionChecks<typeof fewestToReach>;

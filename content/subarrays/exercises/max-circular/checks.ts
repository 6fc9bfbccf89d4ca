import type { FunctionChecks } from 'stepwise-checks';
import { maxCircularSum } from 'stepwise-dsa';

export default {
  solution: maxCircularSum,
  arguments: 'untouched',
  cases: {
    'a booking that wraps': [[2, 3, -7, 4, -1, 5, -3, 2]],
    'a booking that does not wrap': [[-5, 4, 3, -6, 1]],
    'only losses': [[-4, -2, -6]],
    'only gains': [[1, 2, 3]],
    'a single item': [[-1]],
  },
  random: (random, size) => [random.integers(size + 1, -9, 8)],
  growth: {
    time: 'n',
    input: (n, every) => [
      every.oneOf({
        'small gains and losses': () =>
          Array.from({ length: n }, (_, index) => (index % 7) - 3),
        '': () => every.numbers(n),
      }),
    ],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof maxCircularSum>;

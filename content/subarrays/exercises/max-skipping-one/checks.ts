import type { FunctionChecks } from 'stepwise-checks';
import { maxSumSkippingOne } from 'stepwise-dsa';

export default {
  solution: maxSumSkippingOne,
  arguments: 'untouched',
  cases: {
    'a day off that joins two stretches': [[2, 3, -7, 4, -1, 5, -3, 2]],
    'only gains': [[1, 2, 3]],
    'only losses': [[-4, -2, -6]],
    'two deep losses': [[5, -9, 6, -9, 7]],
    'a single item': [[-3]],
  },
  random: (random, size) => [random.integers(size + 1, -9, 8)],
  growth: {
    time: 'n',
    space: '1',
    input: (n, every) => [
      every.oneOf({
        'small gains and losses': () =>
          Array.from({ length: n }, (_, index) => (index % 7) - 3),
        '': () => every.numbers(n),
      }),
    ],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof maxSumSkippingOne>;

import type { FunctionChecks } from 'stepwise-checks';
import { smallestLoadGap } from 'stepwise-dsa';

export default {
  solution: smallestLoadGap,
  arguments: 'untouched',
  cases: {
    'weights that cannot balance': [[2, 4, 9]],
    'two heavy items that belong together': [[6, 6, 4, 4, 4]],
    'no items': [[]],
    'one item': [[7]],
    'a light item that can be used only once': [[1, 9]],
  },
  random: (random, size) => [random.integers(Math.min(size, 10), 1, 25)],
  growth: {
    time: 'n²',
    input: (n, every) => [
      every.oneOf({
        'weights that never balance': () => [
          ...new Array<number>(n - 1).fill(4),
          2,
        ],
        '': () => every.numbers(n, { least: 1, most: 4 }),
      }),
    ],
    largest: 128,
  },
} satisfies FunctionChecks<typeof smallestLoadGap>;

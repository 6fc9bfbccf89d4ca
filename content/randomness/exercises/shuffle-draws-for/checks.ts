import type { FunctionChecks } from 'stepwise-checks';
import { shuffleDrawsFor } from 'stepwise-dsa';

const upTo = (n: number) => Array.from({ length: n }, (_, index) => index);

export default {
  solution: shuffleDrawsFor,
  arguments: 'untouched',
  cases: {
    'an item that moves before it is drawn': [[1, 2, 0]],
    'an order that is unchanged': [[0, 1, 2, 3]],
    'an empty array': [[]],
    'one item': [[0]],
  },
  random: (random, size) => [random.shuffled(upTo(size))],
  growth: {
    time: 'n',
    input: (n, every) => [
      every.oneOf({
        '': () => every.numbers(n, { distinct: true, least: 0 }),
        'sorted numbers with the smallest moved last': () =>
          upTo(n).map((at) => (at + 1) % n),
        'sorted numbers with the largest moved first': () =>
          upTo(n).map((at) => (at + n - 1) % n),
      }),
    ],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof shuffleDrawsFor>;

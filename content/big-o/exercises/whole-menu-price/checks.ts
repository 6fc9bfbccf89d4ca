import type { FunctionChecks } from 'stepwise-checks';
import { wholeMenuPrice } from 'stepwise-dsa';

export default {
  solution: wholeMenuPrice,
  arguments: 'untouched',
  cases: {
    'three fruits and two cups': [
      [2, 3, 7],
      [1, 4],
    ],
    'no cups': [[2, 3], []],
    'no fruits': [[], [1, 4]],
    'a single drink': [[5], [1]],
  },
  random: (random, size) => [
    random.integers(size, 1, 9),
    random.integers(random.integer(0, 6), 0, 5),
  ],
  growth: {
    time: 'n',
    input: (n, every) =>
      every.oneOf<[number[], number[]]>({
        'as many cups as fruits': () => {
          const prices = every.numbers(n >> 1, { least: 1 });
          return [prices, prices.toReversed()];
        },
        'many fruits and one cup': () => [
          every.random.integers(n, 1, 999),
          [4],
        ],
        'one fruit and many cups': () => [
          [4],
          every.random.integers(n, 1, 999),
        ],
      }),
    largest: 1024,
  },
} satisfies FunctionChecks<typeof wholeMenuPrice>;

import type { FunctionChecks } from 'stepwise-checks';
import { countPairsApart } from 'stepwise-dsa';

export default {
  solution: countPairsApart,
  arguments: 'untouched',
  cases: {
    'partners on both sides': [[30, 45, 12, 15, 45], 15],
    'a difference of 0': [[30, 30, 30, 12], 0],
    'no pieces': [[], 5],
    'a single piece': [[30], 0],
  },
  random: (random, size) => [random.integers(size, 1, 8), random.integer(0, 4)],
  growth: {
    time: 'n',
    input: (n, every) =>
      every.oneOf<[number[], number]>({
        '': () => [
          every.numbers(n, { least: 1 }),
          every.oneOf({
            'a difference of 1': () => 1,
            'a difference of 0': () => 0,
          }),
        ],
        'long pieces and a large difference': () => [
          every.random.integers(n, 1, n).map((length) => length * n),
          n * (n >> 1),
        ],
      }),
    largest: 1024,
  },
} satisfies FunctionChecks<typeof countPairsApart>;

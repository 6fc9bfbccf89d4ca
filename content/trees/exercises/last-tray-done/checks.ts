import type { FunctionChecks } from 'stepwise-checks';
import { lastTrayDone } from 'stepwise-dsa';

export default {
  solution: lastTrayDone,
  arguments: 'untouched',
  cases: {
    'two ovens': [[9, 4, 6, 5], 2],
    'a long first tray': [[20, 4, 6], 2],
    'one oven': [[9, 4, 6], 1],
    'more ovens than trays': [[9, 4], 5],
    'no trays': [[], 3],
  },
  random: (random, size) => [
    random.integers(size, 1, 20),
    random.integer(1, 5),
  ],
  growth: {
    time: 'n log n',
    input: (n, every) =>
      every.oneOf<[number[], number]>({
        'half as many ovens as trays': () => [
          every.numbers(n, { least: 1 }),
          n >> 1,
        ],
        'two ovens and long trays': () => [
          every.random.integers(n, n, 2 * n),
          2,
        ],
        'an oven for every tray': () => [every.random.integers(n, 1, n), n],
      }),
    largest: 1024,
  },
} satisfies FunctionChecks<typeof lastTrayDone>;

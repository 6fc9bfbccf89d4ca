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
    input: (n, random) => [random.integers(n, 1, 9999), n / 2],
    largest: 2048,
  },
} satisfies FunctionChecks<typeof lastTrayDone>;

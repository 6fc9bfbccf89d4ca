import type { FunctionChecks } from 'stepwise-checks';
import { largestBanner } from 'stepwise-dsa';

export default {
  solution: largestBanner,
  arguments: 'untouched',
  cases: {
    'a row of mixed posts': [[2, 0, 4, 1, 2, 1, 5, 1, 3]],
    'two tall neighbors': [[1, 9, 9, 1]],
    'equal posts': [[3, 3, 3, 3]],
    'a single post': [[8]],
    'no posts': [[]],
  },
  random: (random, size) => [random.integers(size, 0, 12)],
  growth: {
    time: 'n',
    space: '1',
    input: (n, every) => [every.numbers(n, { least: 0 })],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof largestBanner>;

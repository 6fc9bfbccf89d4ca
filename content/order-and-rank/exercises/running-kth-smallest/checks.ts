import type { FunctionChecks } from 'stepwise-checks';
import { runningKthSmallest } from 'stepwise-dsa';

export default {
  solution: runningKthSmallest,
  arguments: 'untouched',
  cases: {
    'a morning of gusts': [[41, 67, 38, 72, 20], 2],
    'equal readings': [[9, 5, 5, 5], 3],
    'fewer than k readings': [[4, 2], 3],
    'no readings': [[], 1],
    'k = 1': [[3, 8, 1], 1],
    'exactly k readings': [[4, 9, 2], 3],
  },
  random: (random, size) => [
    random.integers(size, 0, 20),
    random.integer(1, 5),
  ],
  growth: {
    time: 'n log n',
    input: (n, every) => [every.numbers(n, { least: 0, most: n }), n >> 1],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof runningKthSmallest>;

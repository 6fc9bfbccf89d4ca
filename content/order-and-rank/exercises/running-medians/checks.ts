import type { FunctionChecks } from 'stepwise-checks';
import { runningMedians } from 'stepwise-dsa';

export default {
  solution: runningMedians,
  arguments: 'untouched',
  cases: {
    'a morning of gusts': [[41, 67, 38, 72, 55]],
    'a falling wind': [[9, 6, 4, 1]],
    'no readings': [[]],
    'equal readings': [[5, 5, 5]],
  },
  random: (random, size) => [random.integers(size, 0, 20)],
  growth: {
    time: 'n log n',
    input: (n, every) => [every.numbers(n, { least: 0, most: n })],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof runningMedians>;

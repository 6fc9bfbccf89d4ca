import type { FunctionChecks } from 'stepwise-checks';
import { largestMural } from 'stepwise-dsa';

export default {
  solution: largestMural,
  arguments: 'untouched',
  cases: {
    'a wide, low rectangle': [[2, 0, 4, 1, 2, 1, 5, 1, 3]],
    'a tall, narrow rectangle': [[1, 6, 7, 2]],
    'heights that only rise': [[1, 2, 3, 4, 5]],
    'equal columns': [[3, 3, 3]],
    'no columns': [[]],
  },
  random: (random, size) => [random.integers(size, 0, 8)],
  growth: {
    time: 'n',
    input: (n, every) => [every.numbers(n, { least: 0 })],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof largestMural>;

import type { FunctionChecks } from 'stepwise-checks';
import { longestWithoutRepeat } from 'stepwise-dsa';

export default {
  solution: longestWithoutRepeat,
  arguments: 'untouched',
  cases: {
    'a best stretch in the middle': [[4, 1, 4, 2, 3, 1, 2]],
    'the same dinner every day': [[5, 5, 5]],
    'a copy that has already left the window': [[1, 2, 2, 1, 3]],
    'no repeats': [[3, 1, 2]],
    'an empty array': [[]],
  },
  random: (random, size) => [random.integers(size, 0, 6)],
  growth: {
    time: 'n',
    input: (n, every) => [every.numbers(n, { least: 1 })],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof longestWithoutRepeat>;

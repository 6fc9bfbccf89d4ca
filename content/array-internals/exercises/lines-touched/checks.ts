import type { FunctionChecks } from 'stepwise-checks';
import { linesTouched } from 'stepwise-dsa';

export default {
  solution: linesTouched,
  arguments: 'untouched',
  cases: {
    'two neighbors across a boundary': [3, 2, 1, 4],
    'a stride longer than a line': [0, 5, 6, 4],
    'reads that exactly fill their lines': [0, 16, 1, 4],
    'a stride just short of a line': [1, 6, 3, 4],
    'no reads': [6, 0, 1, 4],
    'a stride of exactly a line': [3, 5, 4, 4],
  },
  random: (random, size) => [
    random.integer(0, 20),
    size,
    random.integer(1, 9),
    random.integer(1, 8),
  ],
  growth: {
    time: '1',
    input: (n, every) => [
      3,
      n,
      every.oneOf({
        'a stride shorter than a line': () => 3,
        'a stride of 1': () => 1,
        'a stride of exactly a line': () => 8,
        'a stride longer than a line': () => 11,
      }),
      8,
    ],
  },
} satisfies FunctionChecks<typeof linesTouched>;

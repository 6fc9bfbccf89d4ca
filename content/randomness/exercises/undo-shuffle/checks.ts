import type { FunctionChecks } from 'stepwise-checks';
import { undoShuffle } from 'stepwise-dsa';

export default {
  solution: undoShuffle,
  arguments: 'in-place',
  cases: {
    'three housemates': [
      ['B', 'C', 'A'],
      [0, 0],
    ],
    'a shuffle in which one item stayed put': [
      ['D', 'A', 'C', 'B'],
      [1, 2, 0],
    ],
    'an empty array': [[], []],
    'one item': [['A'], []],
  },
  random: (random, size) => [
    random.distinct(size + 1, 1, 99),
    Array.from({ length: size }, (_, step) => random.integer(0, size - step)),
  ],
  growth: {
    time: 'n',
    space: '1',
    input: (n, random) => [
      random.integers(n + 1, 1, 99),
      Array.from({ length: n }, (_, step) => random.integer(0, n - step)),
    ],
  },
} satisfies FunctionChecks<typeof undoShuffle>;

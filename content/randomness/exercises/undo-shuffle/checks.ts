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
    input(n, every) {
      const drawFor = every.oneOf<(last: number) => number>({
        'random draws': () => (last) => every.random.integer(0, last),
        'draws of the first cell': () => () => 0,
        'draws of the middle cell': () => (last) => last >> 1,
        'draws that move nothing': () => (last) => last,
      });
      return [
        Array.from({ length: n }, (_, at) => at),
        Array.from({ length: n - 1 }, (_, step) => drawFor(n - 1 - step)),
      ];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof undoShuffle>;

import type { FunctionChecks } from 'stepwise-checks';
import { countCellsUpTo } from 'stepwise-dsa';

const prices = [
  [4, 7, 11],
  [6, 10, 15],
  [9, 14, 20],
];

const sums = (down: number[], across: number[]): number[][] =>
  down.map((first) => across.map((second) => first + second));

export default {
  solution: countCellsUpTo,
  arguments: 'untouched',
  cases: {
    'a limit that is in the matrix': [prices, 10],
    'a limit below every price': [prices, 3],
    'a limit above every price': [prices, 99],
    'equal prices': [sums([0, 0], [5, 5, 5]), 5],
    'an empty matrix': [[], 5],
  },
  random: (random, size) => [
    sums(random.sorted(size, -4, 8), random.sorted(random.integer(1, 7), 0, 8)),
    random.integer(-4, 16),
  ],
  growth: {
    time: 'n',
    input(n, every) {
      const by = (step: number): number[] =>
        Array.from({ length: n }, (_, index) => index * step);
      const matrix = every.oneOf({
        'prices that rise to the right and down': () => sums(by(1), by(1)),
        'prices that rise row by row': () => sums(by(n), by(1)),
        'equal prices': () => sums(by(0), by(0)),
      });
      const highest = matrix[n - 1][n - 1];
      const limit = every.oneOf({
        'a limit in the middle': () => highest >> 1,
        'a limit below every price': () => -1,
        'a limit above every price': () => highest + 1,
      });
      return [matrix, limit];
    },
    largest: 128,
  },
} satisfies FunctionChecks<typeof countCellsUpTo>;

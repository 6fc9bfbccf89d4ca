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
    input: (n) => {
      const steps = Array.from({ length: n }, (_, index) => index);
      return [sums(steps, steps), n - 1];
    },
    largest: 256,
  },
} satisfies FunctionChecks<typeof countCellsUpTo>;

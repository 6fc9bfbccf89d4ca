import type { FunctionChecks } from 'stepwise-checks';
import { rowsByRank } from 'stepwise-dsa';

export default {
  solution: rowsByRank,
  arguments: 'untouched',
  cases: {
    'five rows': [[2, 2, 0, 1, 0]],
    'always the first row left': [[0, 0, 0]],
    'always the last row left': [[3, 2, 1, 0]],
    'no rows': [[]],
  },
  random: (random, size) => [
    Array.from({ length: size }, (_, turn) =>
      random.integer(0, size - turn - 1),
    ),
  ],
  growth: {
    time: 'n log² n',
    input(n, every) {
      const rankAmong = every.oneOf<(unpicked: number) => number>({
        'always the middle row left': () => (unpicked) => unpicked >> 1,
        'always the first row left': () => () => 0,
        'always the last row left': () => (unpicked) => unpicked - 1,
        'rows picked at random': () => (unpicked) =>
          every.random.integer(0, unpicked - 1),
      });
      return [Array.from({ length: n }, (_, turn) => rankAmong(n - turn))];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof rowsByRank>;

import type { FunctionChecks } from 'stepwise-checks';
import { reshapeMatrix } from 'stepwise-dsa';

const twoByThree = [
  [1, 2, 3],
  [4, 5, 6],
];

export default {
  solution: reshapeMatrix,
  arguments: 'untouched',
  cases: {
    'narrower rows': [twoByThree, 2],
    'a width that leaves cells over': [twoByThree, 4],
    'a single row': [twoByThree, 6],
    'a single column': [twoByThree, 1],
    'an empty matrix': [[], 3],
  },
  random: (random, size) => {
    const columns = random.integer(1, 6);
    return [
      Array.from({ length: size }, () => random.integers(columns, -9, 9)),
      random.integer(1, 4),
    ];
  },
  growth: {
    time: 'n',
    input: (n) => [
      Array.from({ length: n / 4 }, (_, row) => [row, 1, 2, 3]),
      2,
    ],
  },
} satisfies FunctionChecks<typeof reshapeMatrix>;

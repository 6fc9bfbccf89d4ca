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
    input(n, every) {
      const count = n - (n % 2);
      const columns = every.oneOf({
        'rows of two': () => 2,
        'two long rows': () => count / 2,
        'one long row': () => count,
      });
      const width = every.oneOf({
        'a new width of 1': () => 1,
        'a new width of half the cells': () => count / 2,
        'a new width of all the cells': () => count,
      });
      const matrix = Array.from({ length: count / columns }, (_, row) =>
        Array.from({ length: columns }, (_, column) => row * columns + column),
      );
      return [matrix, width];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof reshapeMatrix>;

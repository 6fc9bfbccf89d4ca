import type { FunctionChecks } from 'stepwise-checks';
import { sumOfProduct } from 'stepwise-dsa';

export default {
  solution: sumOfProduct,
  arguments: 'untouched',
  cases: {
    "the florist's tables": [
      [
        [2, 1, 0],
        [1, 3, 2],
      ],
      [
        [3, 1],
        [5, 2],
        [8, 4],
      ],
    ],
    'a column times a row': [[[1], [2]], [[3, -4, 5]]],
    'a row times a column': [[[1, 2]], [[3], [4]]],
    'single numbers': [[[6]], [[7]]],
  },
  random: (random, size) => {
    const [shared, columns] = random.integers(2, 1, 5);
    return [
      Array.from({ length: size + 1 }, () => random.integers(shared, -9, 9)),
      Array.from({ length: shared }, () => random.integers(columns, -9, 9)),
    ];
  },
  growth: {
    time: 'n²',
    input(n, every) {
      const left = every.grid(n, n, [2, 0]);
      return [left, left.map((cells) => cells.map((cell) => cell + 1))];
    },
    largest: 64,
  },
} satisfies FunctionChecks<typeof sumOfProduct>;

import type { FunctionChecks } from 'stepwise-checks';
import { countSquaresVisited } from 'stepwise-dsa';

export default {
  solution: countSquaresVisited,
  arguments: 'untouched',
  cases: {
    'a square visited twice': [
      [
        [2, 5],
        [2, 6],
        [2, 5],
      ],
    ],
    'squares with the same digits': [
      [
        [1, 23],
        [12, 3],
      ],
    ],
    'an empty path': [[]],
    'a row and a column that trade places': [
      [
        [2, 5],
        [5, 2],
      ],
    ],
    'distant squares': [
      [
        [1, 0],
        [0, 1000],
        [2, -1000],
      ],
    ],
  },
  random: (random, size) => [
    Array.from({ length: size }, (): [number, number] => [
      random.integer(-1, 2),
      random.integer(-1, 2),
    ]),
  ],
  growth: {
    time: 'n',
    input: (n) => [
      Array.from({ length: n }, (_, index): [number, number] => [
        1000 + index,
        7,
      ]),
    ],
  },
} satisfies FunctionChecks<typeof countSquaresVisited>;

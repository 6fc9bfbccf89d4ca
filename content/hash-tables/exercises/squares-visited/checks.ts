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
    input(n, every) {
      const places = Array.from({ length: n }, (_, at) => 1000 + at);
      return [
        every.oneOf<[number, number][]>({
          'a path down one column': () => places.map((row) => [row, 7]),
          'a path along one row': () => places.map((column) => [7, column]),
          'squares on a diagonal': () =>
            every.numbers(n).map((at) => [5000 + at, -5000 - at]),
        }),
      ];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof countSquaresVisited>;

import type { FunctionChecks } from 'stepwise-checks';
import { findTerminus } from 'stepwise-dsa';

function matrixOf(
  size: number,
  sails: (from: number, to: number) => boolean,
): number[][] {
  const islands = Array.from({ length: size }, (_, index) => index);
  return islands.map((from) =>
    islands.map((to) => Number(from !== to && sails(from, to))),
  );
}

export default {
  solution: findTerminus,
  arguments: 'untouched',
  cases: {
    'a terminus in the middle': [
      [
        [0, 1, 1],
        [0, 0, 0],
        [1, 1, 0],
      ],
    ],
    'a dead end that one island does not serve': [
      [
        [0, 1, 0],
        [0, 0, 1],
        [0, 0, 0],
      ],
    ],
    'two islands that serve each other': [matrixOf(2, () => true)],
    'a lone island': [[[0]]],
    'no islands': [[]],
  },
  random(random, size) {
    const terminus = random.integer(0, size - 1);
    return [
      matrixOf(size, (from, to) => {
        if (from === terminus) return random.next() < 0.04;
        return random.next() < (to === terminus ? 0.96 : 0.5);
      }),
    ];
  },
  growth: {
    time: 'n',
    input: (n) => [matrixOf(n, (from, to) => from < to)],
    largest: 256,
  },
} satisfies FunctionChecks<typeof findTerminus>;

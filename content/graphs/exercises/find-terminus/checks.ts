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
    input(n, every) {
      const middle = n >> 1;
      const where =
        (sails: (from: number, to: number) => boolean) => (): number[][] =>
          matrixOf(n, sails);
      return [
        every.oneOf({
          'boats to every later island': where((from, to) => from < to),
          'boats to every earlier island': where((from, to) => from > to),
          'boats to every later island, and one back': where(
            (from, to) => from < to || (from === n - 1 && to === n - 2),
          ),
          'boats to every earlier island, and one back': where(
            (from, to) => from > to || (from === 0 && to === 1),
          ),
          'boats to the first island only': where((_, to) => to === 0),
          'boats to the last island only': where((_, to) => to === n - 1),
          'every boat but those from the middle island': where(
            (from) => from !== middle,
          ),
          'every boat but those from the last island': where(
            (from) => from !== n - 1,
          ),
          'every boat but those from the first island': where(
            (from) => from !== 0,
          ),
          'no boats': where(() => false),
        }),
      ];
    },
    largest: 128,
  },
} satisfies FunctionChecks<typeof findTerminus>;

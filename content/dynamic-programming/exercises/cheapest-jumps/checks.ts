import type { FunctionChecks } from 'stepwise-checks';
import { cheapestJumps } from 'stepwise-dsa';

export default {
  solution: cheapestJumps,
  arguments: 'untouched',
  cases: {
    'a chain where more jumps cost less': [
      [2, 3, 1, 1, 0],
      [1, 9, 2, 2, 5],
    ],
    'a chain that cannot be crossed': [
      [1, 0, 1],
      [1, 1, 1],
    ],
    'one island': [[0], [7]],
    'free batteries': [
      [1, 1, 1],
      [0, 0, 0],
    ],
    'a range past the end': [
      [9, 1],
      [4, 1],
    ],
    'a jump that must use less than its range': [
      [2, 3, 0, 0, 0],
      [1, 1, 1, 1, 1],
    ],
  },
  random: (random, size) => [
    random.integers(size + 1, 0, 4),
    random.integers(size + 1, 0, 9),
  ],
  growth: {
    time: 'n²',
    input(n, every) {
      const all = (value: number): number[] => new Array<number>(n).fill(value);
      const long = all(Math.ceil(n / 2));
      return every.oneOf<[number[], number[]]>({
        'long ranges and random fees': () => [
          long,
          every.random.integers(n, 1, 9),
        ],
        'long ranges and no fees': () => [long, all(0)],
        'ranges that all stop short of the last island': () => [
          long.map((_, at) => Math.max(0, n - 2 - at)),
          all(1),
        ],
        'fees that equal the ranges'() {
          const ranges = every.numbers(n, { least: 1 });
          return [ranges, [...ranges]];
        },
      });
    },
    largest: 256,
  },
} satisfies FunctionChecks<typeof cheapestJumps>;

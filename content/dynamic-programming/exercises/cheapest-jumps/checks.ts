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
  },
  random: (random, size) => [
    random.integers(size + 1, 0, 4),
    random.integers(size + 1, 0, 9),
  ],
  growth: {
    time: 'n²',
    input: (n, random) => [
      new Array<number>(n).fill(Math.ceil(n / 2)),
      random.integers(n, 1, 9),
    ],
    largest: 512,
  },
} satisfies FunctionChecks<typeof cheapestJumps>;

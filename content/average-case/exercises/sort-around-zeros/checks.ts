import type { FunctionChecks } from 'stepwise-checks';
import { sortAroundZeros } from 'stepwise-dsa';

export default {
  solution: sortAroundZeros,
  arguments: 'in-place',
  cases: {
    'a blank in the middle': [[52, 0, 58, 47]],
    'blanks side by side': [[0, 55, 0, 0, 44, 47, 0]],
    'an empty board': [[]],
    'only blanks': [[0, 0]],
    'no blanks': [[3, 2, 1]],
  },
  random: (random, size) => [
    random.integers(size, -3, 9).map((item) => Math.max(item, 0)),
  ],
  growth: {
    space: '1',
    largest: 256,
    input: (n) => [
      Array.from({ length: n }, (_, index) =>
        index % 4 === 1 ? 0 : n - index,
      ),
    ],
  },
  forbid: { sort: 'Do the shifting yourself.' },
} satisfies FunctionChecks<typeof sortAroundZeros>;

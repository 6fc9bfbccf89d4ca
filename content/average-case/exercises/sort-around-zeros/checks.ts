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
    input(n, every) {
      const falling = Array.from({ length: n }, (_, index) => n - index);
      return [
        every.oneOf({
          'a blank in every fourth cell': () =>
            every
              .numbers(n, { least: 1 })
              .map((item, index) => (index % 4 === 1 ? 0 : item)),
          'reversed numbers with no blanks': () => falling,
          'a long run of blanks': () => falling.fill(0, 1, -1),
        }),
      ];
    },
  },
  forbid: { sort: 'Do the shifting yourself.' },
} satisfies FunctionChecks<typeof sortAroundZeros>;

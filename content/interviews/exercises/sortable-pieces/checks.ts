import type { FunctionChecks } from 'stepwise-checks';
import { countSortablePieces } from 'stepwise-dsa';

export default {
  solution: countSortablePieces,
  arguments: 'untouched',
  cases: {
    'the shelf from the interview': [[11, 24, 38, 52, 30, 45, 47, 60]],
    'two muddled pairs': [[2, 1, 4, 3]],
    'equal numbers': [[5, 5, 5]],
    'the smallest book at the end': [[2, 3, 4, 1]],
    'an empty shelf': [[]],
  },
  random: (random, size) => [
    random.integers(size, -2, 2).map((nudge, index) => index + nudge),
  ],
  growth: {
    time: 'n',
    input: (n, every) => [
      every.oneOf({
        'muddled pairs': () =>
          Array.from({ length: n }, (_, index) => index ^ 1),
        '': () => every.numbers(n),
      }),
    ],
    largest: 1024,
  },
  forbid: {
    sort: 'Sorting takes O(n log n), and the interviewer asked for linear time.',
  },
} satisfies FunctionChecks<typeof countSortablePieces>;

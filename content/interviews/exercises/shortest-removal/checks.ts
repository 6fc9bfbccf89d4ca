import type { FunctionChecks } from 'stepwise-checks';
import { shortestRemovalToOrder } from 'stepwise-dsa';

export default {
  solution: shortestRemovalToOrder,
  arguments: 'untouched',
  cases: {
    'the shelf from the interview': [[11, 24, 38, 52, 30, 45, 47, 60]],
    'a reversed shelf': [[4, 3, 2, 1]],
    'a stretch at the front': [[8, 9, 1, 2, 3]],
    'a stretch at the end': [[4, 5, 6, 1]],
    'equal numbers at the join': [[1, 2, 9, 2, 3]],
    'a shelf in order': [[1, 1, 2]],
    'an empty shelf': [[]],
  },
  random: (random, size) => [
    [
      ...random.sorted(size >> 1, -3, 9),
      ...random.integers(size % 3, -3, 9),
      ...random.sorted(size >> 1, -3, 9),
    ],
  ],
  growth: {
    time: 'n',
    space: '1',
    input: (n) => [Array.from({ length: n }, (_, index) => index % (n >> 1))],
  },
} satisfies FunctionChecks<typeof shortestRemovalToOrder>;

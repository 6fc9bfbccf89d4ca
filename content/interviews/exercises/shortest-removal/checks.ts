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
    'equal numbers in both parts that stay': [[1, 1, 1, 9, 0, 2, 2, 2]],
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
    input: (n, every) => [
      every.oneOf({
        '': () => every.numbers(n),
        'a shelf in order but for its middle book': () =>
          Array.from({ length: n }, (_, at) => (at === n >> 1 ? -1 : at)),
      }),
    ],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof shortestRemovalToOrder>;

import type { FunctionChecks } from 'stepwise-checks';
import { countOnBothDays } from 'stepwise-dsa';

export default {
  solution: countOnBothDays,
  arguments: 'free',
  cases: {
    'two who came back': [
      [71, 26, 93, 48],
      [48, 15, 71],
    ],
    'nobody who came back': [[26, 93], [60]],
    'an empty Sunday': [[26], []],
    'an empty Saturday': [[], [26]],
  },
  random: (random, size) => [
    random.distinct(size, 1, 24),
    random.distinct(random.integer(0, size), 1, 24),
  ],
  growth: {
    time: 'n log n',
    space: 'log n',
    input: (n, random) => [
      random.distinct(n / 2, 1, n),
      random.distinct(n / 2, 1, n),
    ],
  },
  forbid: { sort: 'It can take O(n) space. Use quicksort.' },
} satisfies FunctionChecks<typeof countOnBothDays>;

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
    input(n, every) {
      const saturday = every
        .numbers(n >> 1, { distinct: true, least: 1 })
        .map((band) => 2 * band);
      const sunday = every.oneOf({
        'the same people on both days': () => [...saturday],
        'nobody on both days': () => saturday.map((band) => band - 1),
      });
      return [saturday, sunday];
    },
    largest: 1024,
  },
  forbid: { sort: 'It can take O(n) space. Use quicksort.' },
} satisfies FunctionChecks<typeof countOnBothDays>;

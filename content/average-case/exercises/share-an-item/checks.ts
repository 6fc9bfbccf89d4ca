import type { FunctionChecks } from 'stepwise-checks';
import { shareAnItem } from 'stepwise-dsa';

export default {
  solution: shareAnItem,
  arguments: 'untouched',
  cases: {
    'one shared sticker': [
      [46, 11, 57],
      [30, 57],
    ],
    'nothing shared': [
      [46, 11],
      [30, 57, 68],
    ],
    'an empty album': [[], [11]],
    'a match at the front': [
      [11, 24],
      [11, 30],
    ],
  },
  random: (random, size) => [
    random.distinct(size, 0, 60),
    random.distinct(random.integer(0, 8), 0, 60),
  ],
  growth: {
    time: '1',
    input(n, every) {
      const first = every.numbers(n, { distinct: true, least: 1 });
      const [shared, ...rest] = first;
      const others = every.oneOf({
        'only the first sticker shared': () => rest.map((item) => item + n),
        'every sticker shared': () => rest.toReversed(),
      });
      return [first, [shared, ...others]];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof shareAnItem>;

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
    input: (n) => [
      Array.from({ length: n }, (_, index) => index),
      Array.from({ length: n }, (_, index) => index * 2),
    ],
  },
} satisfies FunctionChecks<typeof shareAnItem>;

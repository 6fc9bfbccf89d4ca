import type { FunctionChecks } from 'stepwise-checks';
import { searchTreeFrom, treeValuesBetween } from 'stepwise-dsa';

export default {
  solution: treeValuesBetween,
  arguments: 'untouched',
  cases: {
    'a value on each bound': [searchTreeFrom([5, 2, 8]), 2, 5],
    'a range that holds nothing': [searchTreeFrom([5, 2, 8]), 6, 7],
    'a match below a value that is too small': [
      searchTreeFrom([9, 2, 6]),
      4,
      7,
    ],
    'bounds the wrong way around': [searchTreeFrom([5, 2, 8]), 8, 2],
    'an empty tree': [null, 1, 9],
  },
  random: (random, size) => [
    searchTreeFrom(random.distinct(size, 0, 40)),
    random.integer(0, 25),
    random.integer(15, 40),
  ],
  growth: {
    time: 'log n',
    input(n, every) {
      const root = every.tree(n, { balanced: true });
      const half = n >> 1;
      const [least, most] = every.oneOf({
        'a few prices in the middle': () => [half - 1, half + 1],
        'a wide range that holds only the lowest prices': () => [-n, 2],
        'a wide range that holds only the highest prices': () => [n - 2, 2 * n],
        'a range above every price': () => [n + 1, n + 2],
        'bounds the wrong way around': () => [n, 1],
      });
      return [root, least, most];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof treeValuesBetween>;

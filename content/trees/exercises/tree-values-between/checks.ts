import type { FunctionChecks } from 'stepwise-checks';
import {
  balancedTreeFrom,
  searchTreeFrom,
  treeValuesBetween,
} from 'stepwise-dsa';

const upTo = (n: number): number[] =>
  Array.from({ length: n }, (_, index) => index + 1);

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
    input: (n) => [balancedTreeFrom(upTo(n - 1)), n / 2 - 1, n / 2 + 1],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof treeValuesBetween>;

import type { FunctionChecks } from 'stepwise-checks';
import { balancedTreeFrom, searchTreeFrom, treeCeiling } from 'stepwise-dsa';

const upTo = (n: number): number[] =>
  Array.from({ length: n }, (_, index) => index + 1);

export default {
  solution: treeCeiling,
  arguments: 'untouched',
  cases: {
    'an answer above the end of the path': [searchTreeFrom([42, 21]), 30],
    'no value that is large enough': [searchTreeFrom([42, 21]), 50],
    'an exact match': [searchTreeFrom([42, 21, 63]), 21],
    'an answer of 0': [searchTreeFrom([5, 0, -4]), -2],
    'an empty tree': [null, 1],
  },
  random: (random, size) => [
    searchTreeFrom(random.distinct(size, 0, 40)),
    random.integer(-2, 42),
  ],
  growth: {
    time: 'log n',
    input: (n) => [balancedTreeFrom(upTo(n - 1)), n - 1],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof treeCeiling>;

import type { FunctionChecks } from 'stepwise-checks';
import { balancedTreeFrom, searchTreeFrom, treeFork } from 'stepwise-dsa';

const upTo = (n: number): number[] =>
  Array.from({ length: n }, (_, index) => index + 1);

export default {
  solution: treeFork,
  arguments: 'untouched',
  cases: {
    'values on opposite sides': [searchTreeFrom([42, 21, 63]), 21, 63],
    'one value above the other': [searchTreeFrom([42, 21, 35]), 35, 21],
    'a fork below the root': [searchTreeFrom([42, 21, 63, 14, 35]), 35, 14],
    'equal values': [searchTreeFrom([42, 21, 63]), 63, 63],
  },
  random(random, size) {
    const values = random.distinct(size + 1, 0, 40);
    return [searchTreeFrom(values), random.pick(values), random.pick(values)];
  },
  growth: {
    time: 'log n',
    input: (n) => [balancedTreeFrom(upTo(n - 1)), n - 3, n - 1],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof treeFork>;

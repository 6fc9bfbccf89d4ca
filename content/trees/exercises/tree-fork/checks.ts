import type { FunctionChecks } from 'stepwise-checks';
import { searchTreeFrom, treeFork } from 'stepwise-dsa';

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
    input(n, every) {
      const root = every.tree(n, { balanced: true });
      const [first, second] = every.oneOf({
        'two of the largest values': () => [Math.max(1, n - 3), n - 1],
        'the two smallest values': () => [2, 1],
        'values at opposite ends': () => [1, n - 1],
        'values on either side of the middle': () => [
          Math.max(1, (n >> 1) - 1),
          (n >> 1) + 1,
        ],
        'one value twice': () => [n - 1, n - 1],
      });
      return [root, first, second];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof treeFork>;

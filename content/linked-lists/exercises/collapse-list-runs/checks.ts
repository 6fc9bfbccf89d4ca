import type { FunctionChecks } from 'stepwise-checks';
import { collapseListRuns, listFrom } from 'stepwise-dsa';

export default {
  solution: collapseListRuns,
  arguments: 'in-place',
  cases: {
    'a run at the front': [listFrom([4, 4, 7])],
    'a value that comes back': [listFrom([4, 7, 4])],
    'three in a row': [listFrom([4, 4, 4, 7, 4])],
    'a run at the end': [listFrom([4, 7, 7])],
    'an empty list': [null],
  },
  random: (random, size) => [listFrom(random.integers(size, 0, 2))],
} satisfies FunctionChecks<typeof collapseListRuns>;

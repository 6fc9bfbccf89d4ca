import type { FunctionChecks } from 'stepwise-checks';
import { trimmedTotal } from 'stepwise-dsa';

export default {
  solution: trimmedTotal,
  arguments: 'untouched',
  cases: {
    'one from each end': [[28, 41, 19, 95, 33], 1],
    'equal items': [[5, 5, 5], 1],
    'nothing to drop': [[4, -2, 7], 0],
    'nothing left': [[1, 2, 3], 2],
    'an empty array': [[], 0],
  },
  random: (random, size) => [
    random.integers(size, -4, 9),
    random.integer(0, Math.ceil(size / 2)),
  ],
  growth: {
    time: 'n log n',
    input: (n, random) => [random.integers(n, 0, 9999), Math.floor(n / 4)],
  },
  forbid: { sort: 'Only two ranks matter, so select them.' },
} satisfies FunctionChecks<typeof trimmedTotal>;

import type { FunctionChecks } from 'stepwise-checks';
import { numberedSpiral } from 'stepwise-dsa';

export default {
  solution: numberedSpiral,
  arguments: 'untouched',
  cases: {
    'two rows of three': [2, 3],
    'a lawn with a center': [3, 3],
    'a single cell': [1, 1],
    'a single row': [1, 4],
    'a single column': [4, 1],
    'an inner layer that is one column': [5, 3],
  },
  random: (random, size) => [size + 1, random.integer(1, 8)],
  growth: {
    time: 'n²',
    input: (n, every) => every.oneOf({ 'a square lawn': () => [n, n] }),
    largest: 128,
  },
} satisfies FunctionChecks<typeof numberedSpiral>;

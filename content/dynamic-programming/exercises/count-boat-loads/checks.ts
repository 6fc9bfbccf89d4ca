import type { FunctionChecks } from 'stepwise-checks';
import { countBoatLoads } from 'stepwise-dsa';

export default {
  solution: countBoatLoads,
  arguments: 'untouched',
  cases: {
    'five people': [5],
    'eight people': [8],
    'an empty line': [0],
    'one person': [1],
    'one boat of three': [3],
  },
  random: (random, size) => [size + random.integer(0, 6)],
  growth: {
    time: 'n',
    input: (n, every) => [every.whole(n)],
    // Larger counts are not exact.
    largest: 128,
  },
} satisfies FunctionChecks<typeof countBoatLoads>;

import type { FunctionChecks } from 'stepwise-checks';
import { patternsWithHits } from 'stepwise-dsa';

export default {
  solution: patternsWithHits,
  arguments: 'untouched',
  cases: {
    'two hits in four beats': [4, 2],
    'more hits than beats': [2, 3],
    'no hits': [3, 0],
    'no rests': [3, 3],
    'no beats': [0, 0],
  },
  random: (random, size) => [Math.min(size, 8), random.integer(0, 5)],
  growth: {
    time: 'n²',
    input: (n, every) =>
      every.oneOf({
        'one hit': () => [n, 1],
        'one rest': () => [n, n - 1],
        'no hits': () => [n, 0],
        'no rests': () => [n, n],
      }),
    largest: 128,
  },
} satisfies FunctionChecks<typeof patternsWithHits>;

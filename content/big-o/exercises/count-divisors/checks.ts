import type { FunctionChecks } from 'stepwise-checks';
import { countDivisors } from 'stepwise-dsa';

export default {
  solution: countDivisors,
  arguments: 'untouched',
  cases: {
    twelve: [12],
    'a square': [36],
    one: [1],
    'a prime': [97],
    'the square of a prime': [49],
  },
  random: (random, size) => [random.integer(1, 2 + size * size)],
  growth: {
    time: '√n',
    input: (n, every) => [
      every.oneOf({
        // Scaled up, so that the root is more than a few steps even at small sizes.
        '': () => every.whole(25 * n + 1),
        'a square': () => Math.round(5 * Math.sqrt(n)) ** 2,
      }),
    ],
  },
} satisfies FunctionChecks<typeof countDivisors>;

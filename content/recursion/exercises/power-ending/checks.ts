import type { FunctionChecks } from 'stepwise-checks';
import { powerEnding } from 'stepwise-dsa';

export default {
  solution: powerEnding,
  arguments: 'untouched',
  cases: {
    'an even exponent': [2, 16],
    'an odd exponent': [3, 5],
    'an exponent of zero': [0, 0],
    'a base of zero': [0, 3],
    'a power too large for a number': [9997, 501],
  },
  random: (random, size) => [
    random.integer(0, 9999),
    random.integer(0, size * 6),
  ],
  growth: {
    time: 'log n',
    input: (n, every) => [
      every.oneOf({ 'a small base': () => 7, 'a large base': () => 9997 }),
      every.oneOf({
        'an exponent of n − 1': () => n - 1,
        'an exponent of n': () => n,
        'an exponent of about two thirds of n': () => Math.floor((2 * n) / 3),
      }),
    ],
  },
  forbid: { BigInt: 'It would work out every digit, and you need four.' },
} satisfies FunctionChecks<typeof powerEnding>;

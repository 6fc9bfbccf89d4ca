import type { FunctionChecks } from 'stepwise-checks';
import { breakEvenSize } from 'stepwise-dsa';

export default {
  solution: breakEvenSize,
  arguments: 'untouched',
  cases: {
    '100 steps per item': [0, 100],
    'a setup and a cost per item': [500, 3],
    'a tie at a whole size': [24, 2],
    'a setup alone': [49, 0],
    'a method that costs nothing': [0, 0],
    'the largest arguments': [1_000_000, 1_000_000],
  },
  random: (random, size) => [
    random.integer(0, size ** 2),
    random.integer(0, size),
  ],
  growth: { time: 'log n', input: (n) => [n * Math.ceil(Math.sqrt(n) / 2), 0] },
} satisfies FunctionChecks<typeof breakEvenSize>;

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
  growth: {
    time: 'log n',
    input(n, every) {
      // The crossing is only the root of the setup, so the setup outgrows n.
      const setup = n * Math.ceil(Math.sqrt(n) / 2);
      return every.oneOf({
        'a setup alone': () => [setup, 0],
        'a cost per item alone': () => [0, n],
        'a setup and a cost per item': () => [setup, n],
      });
    },
    largest: 4096,
  },
} satisfies FunctionChecks<typeof breakEvenSize>;

import type { FunctionChecks } from 'stepwise-checks';
import { spiralPosition } from 'stepwise-dsa';

export default {
  solution: spiralPosition,
  arguments: 'untouched',
  cases: {
    'a square on the bottom side': [3, 5, 2, 1],
    'the last square of an inner row': [3, 5, 1, 3],
    'a square on the left side': [4, 4, 1, 0],
    'an inner layer that is one column': [5, 3, 3, 1],
    'a single square': [1, 1, 0, 0],
  },
  random: (random, size) => {
    const columns = random.integer(1, 12);
    return [
      size + 1,
      columns,
      random.integer(0, size),
      random.integer(0, columns - 1),
    ];
  },
  growth: { time: '1', input: (n) => [n, n, n / 2, n / 2 - 1] },
} satisfies FunctionChecks<typeof spiralPosition>;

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
  growth: {
    time: '1',
    input(n, every) {
      const [middle, near, far] = [n >> 1, n >> 2, n - 1 - (n >> 2)];
      return every.oneOf({
        'the last square': () => [n, n, middle, middle - 1],
        'the top side of an inner layer': () => [n, n, near, middle],
        'the right side of an inner layer': () => [n, n, middle, far],
        'the bottom side of an inner layer': () => [n, n, far, middle],
        'the left side of an inner layer': () => [n, n, middle, near],
        'the left edge of the lawn': () => [n, n, middle, 0],
        'a lawn of one row': () => [1, n, 0, middle],
        'a lawn of one column': () => [n, 1, middle, 0],
      });
    },
  },
} satisfies FunctionChecks<typeof spiralPosition>;

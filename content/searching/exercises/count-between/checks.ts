import type { FunctionChecks } from 'stepwise-checks';
import { countBetween } from 'stepwise-dsa';

export default {
  solution: countBetween,
  arguments: 'untouched',
  cases: {
    'duplicates on a bound': [[15, 25, 40, 40, 65], 20, 40],
    'a range that holds nothing': [[15, 25, 40], 26, 39],
    'an empty array': [[], 1, 9],
    'a range wider than the array': [[-4, 0, 7], -10, 10],
    'bounds the wrong way around': [[1, 2, 3, 4], 4, 1],
    'duplicates on the lower bound': [[15, 25, 25, 40, 65], 25, 50],
    'equal bounds': [[15, 25, 25, 40], 25, 25],
  },
  random: (random, size) => [
    random.sorted(size, -5, 12),
    random.integer(-7, 8),
    random.integer(0, 14),
  ],
  growth: {
    time: 'log n',
    input(n, every) {
      const items = every.numbers(n, { sorted: true });
      const middle = items[n >> 1];
      return every.oneOf({
        'a range that holds them all': () => [items, -n, n],
        'a range of one value': () => [items, middle, middle],
      });
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof countBetween>;

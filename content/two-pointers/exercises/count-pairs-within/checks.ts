import type { FunctionChecks } from 'stepwise-checks';
import { countPairsWithin } from 'stepwise-dsa';

export default {
  solution: countPairsWithin,
  arguments: 'untouched',
  cases: {
    'some pairs that fit': [[14, 22, 31, 35, 47], 57],
    'equal items': [[1, 1, 1, 1], 2],
    'negative items': [[-5, -2, 0, 4], -1],
    'a single item': [[3], 10],
    'an empty array': [[], 0],
  },
  random: (random, size) => [
    random.sorted(size, -6, 12),
    random.integer(-6, 18),
  ],
  growth: {
    time: 'n',
    space: '1',
    input(n, every) {
      const items = every.numbers(n, { sorted: true });
      const limit = every.oneOf({
        'a limit of twice the middle item': () => 2 * items[n >> 1],
        'a limit that every pair fits': () => 2 * n,
      });
      return [items, limit];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof countPairsWithin>;

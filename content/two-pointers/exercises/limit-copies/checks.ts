import type { FunctionChecks } from 'stepwise-checks';
import { limitCopies } from 'stepwise-dsa';

export default {
  solution: limitCopies,
  arguments: 'in-place',
  cases: {
    'runs longer than the limit': [[72, 72, 72, 75, 81, 81, 81, 81], 2],
    'a limit of one': [[4, 4, 5, 5], 1],
    'a pair after a dropped copy': [[1, 1, 1, 2, 2, 3], 2],
    'an empty array': [[], 3],
    'a limit above the length': [[-2, -2], 5],
  },
  random: (random, size) => [random.sorted(size, -2, 2), random.integer(1, 3)],
  growth: {
    time: 'n',
    space: '1',
    input(n, every) {
      const items = every.oneOf({
        'every value four times': () =>
          Array.from({ length: n }, (_, index) => index >> 2),
        '': () => every.numbers(n, { sorted: true, least: 1 }),
      });
      const limit = every.oneOf({
        'a limit of 2': () => 2,
        'a limit of n / 4': () => Math.ceil(n / 4),
      });
      return [items, limit];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof limitCopies>;

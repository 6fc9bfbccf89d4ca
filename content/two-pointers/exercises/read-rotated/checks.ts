import type { FunctionChecks } from 'stepwise-checks';
import { readRotated } from 'stepwise-dsa';

export default {
  solution: readRotated,
  arguments: 'untouched',
  cases: {
    'an item that wraps around': [[10, 20, 30, 40, 50], 2, 0],
    'a rotation to the left': [[10, 20, 30, 40, 50], -1, 4],
    'k above the length': [[10, 20, 30], 10, 0],
    'no rotation': [[10, 20, 30], 0, 1],
    'a single item': [[7], -5, 0],
  },
  random: (random, size) => [
    random.distinct(size + 1, 0, 99),
    random.integer(-40, 40),
    random.integer(0, size),
  ],
  growth: {
    time: '1',
    input(n, every) {
      const k = every.oneOf({
        'half a turn to the right': () => n >> 1,
        'half a turn to the left': () => -(n >> 1),
        'many turns to the right': () => n * n + 1,
        'many turns to the left': () => -n * n - 1,
      });
      const index = every.oneOf({
        'the first index': () => 0,
        'the last index': () => n - 1,
      });
      return [Array.from({ length: n }, (_, at) => at), k, index];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof readRotated>;

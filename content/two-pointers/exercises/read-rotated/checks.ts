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
    input: (n) => [Array.from({ length: n }, (_, index) => index), n >> 1, 1],
  },
} satisfies FunctionChecks<typeof readRotated>;

import type { FunctionChecks } from 'stepwise-checks';
import { knockoutRounds } from 'stepwise-dsa';

export default {
  solution: knockoutRounds,
  arguments: 'untouched',
  cases: {
    'ten players at tables of four': [10, 4],
    'one player too many for three rounds': [9, 2],
    'a lone player': [1, 2],
    'fewer players than seats': [3, 6],
    'tables that are always full': [125, 5],
  },
  random: (random, size) => [
    random.integer(1, 2 + size * size),
    random.integer(2, 6),
  ],
  growth: {
    time: 'log n',
    input: (n, every) => [
      n + 1,
      every.oneOf({
        'tables of two': () => 2,
        'tables of three': () => 3,
        'tables of five': () => 5,
        'tables that seat all but one player': () => n,
      }),
    ],
  },
} satisfies FunctionChecks<typeof knockoutRounds>;

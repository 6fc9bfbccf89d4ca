import type { FunctionChecks } from 'stepwise-checks';
import { updateOrdered } from 'stepwise-dsa';

export default {
  solution: updateOrdered,
  arguments: 'in-place',
  cases: {
    'a value that moves right': [[12, 19, 34, 41], 1, 39],
    'a value that moves to the front': [[12, 19, 34, 41], 2, 5],
    'a value that moves to the end': [[12, 19, 34], 0, 99],
    'a value that stays': [[12, 19, 34], 1, 20],
    'a single item': [[7], 0, -3],
  },
  random: (random, size) => [
    random.sorted(size + 1, -9, 20),
    random.integer(0, size),
    random.integer(-12, 24),
  ],
  forbid: {
    sort: 'Only one item is out of place, so one pass of shifting is enough.',
    splice: 'It does the shifting that this exercise is about.',
  },
} satisfies FunctionChecks<typeof updateOrdered>;

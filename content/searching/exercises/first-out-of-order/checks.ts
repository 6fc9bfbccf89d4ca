import type { FunctionChecks } from 'stepwise-checks';
import { firstOutOfOrder } from 'stepwise-dsa';

export default {
  solution: firstOutOfOrder,
  arguments: 'untouched',
  cases: {
    'a mistake in the middle': [[12, 34, 19, 41]],
    'an ordered array with equal neighbors': [[12, 19, 19, 41]],
    'an empty array': [[]],
    'a mistake in the last cell': [[12, 19, 34, 5]],
    'two mistakes': [[9, -3, 8, 2]],
  },
  random(random, size) {
    const items = random.sorted(size, -9, 30);
    if (size > 0) items[random.integer(0, size - 1)] = random.integer(-9, 30);
    return [items];
  },
} satisfies FunctionChecks<typeof firstOutOfOrder>;

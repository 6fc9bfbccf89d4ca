import type { FunctionChecks } from 'stepwise-checks';
import { backwardBubblePass } from 'stepwise-dsa';

export default {
  solution: backwardBubblePass,
  arguments: 'in-place',
  cases: {
    'a short pot at the end': [[6, 9, 14, 17, 3]],
    'a row that one pass does not sort': [[25, 14, 6, 9]],
    'equal neighbors': [[7, 7, 7]],
    'a single pot': [[4]],
    'an empty array': [[]],
  },
  random: (random, size) => [random.integers(size, 1, 12)],
} satisfies FunctionChecks<typeof backwardBubblePass>;

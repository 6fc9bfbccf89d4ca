import type { FunctionChecks } from 'stepwise-checks';
import { possiblePivots } from 'stepwise-dsa';

export default {
  solution: possiblePivots,
  arguments: 'untouched',
  cases: {
    'the partitioned suitcases': [[12, 9, 6, 14, 18, 31, 27, 23]],
    'an array in reverse order': [[3, 2, 1]],
    'equal items': [[2, 2, 2]],
    'negative items': [[-5, -9, -3, -1]],
    'an empty array': [[]],
  },
  random: (random, size) => [
    random.sorted(size, -9, 20).map((item) => item + random.integer(-3, 3)),
  ],
  growth: {
    time: 'n',
    input: (n, every) => [every.numbers(n)],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof possiblePivots>;

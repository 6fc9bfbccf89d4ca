import type { FunctionChecks } from 'stepwise-checks';
import { smallerAfterEach } from 'stepwise-dsa';

export default {
  solution: smallerAfterEach,
  arguments: 'untouched',
  cases: {
    'the scanned booklet': [[3, 8, 1, 6, 5, 2, 7, 4]],
    'equal items': [[5, 5, 2, 5, 2]],
    'an empty booklet': [[]],
    'negative numbers': [[0, -1, -2]],
  },
  random: (random, size) => [random.integers(size, -5, 9)],
  growth: {
    time: 'n log n',
    input: (n, every) => [every.numbers(n)],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof smallerAfterEach>;

import type { FunctionChecks } from 'stepwise-checks';
import { averageFinishGap } from 'stepwise-dsa';

export default {
  solution: averageFinishGap,
  arguments: 'untouched',
  cases: {
    'four runners': [[19, 22, 23, 28]],
    'one runner': [[19]],
    'no runners': [[]],
    'a dead heat': [[25, 25, 25]],
    'an average that is not whole': [[20, 21, 25]],
  },
  random: (random, size) => [random.sorted(size, 15, 90)],
  growth: {
    time: '1',
    input: (n, every) => [every.numbers(n, { sorted: true, least: 15 })],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof averageFinishGap>;

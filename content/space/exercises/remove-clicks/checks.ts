import type { FunctionChecks } from 'stepwise-checks';
import { removeClicks } from 'stepwise-dsa';

export default {
  solution: removeClicks,
  arguments: 'in-place',
  cases: {
    'one click': [[2, 3, 90, 4, 5]],
    'a zigzag': [[0, 9, 0, 9, 0]],
    'two samples': [[7, -7]],
    'no samples': [[]],
  },
  random: (random, size) => [random.integers(size, -12, 12)],
  growth: {
    time: 'n',
    space: '1',
    input: (n, every) => [every.numbers(n, { least: -n, most: n })],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof removeClicks>;

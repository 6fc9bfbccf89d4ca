import type { FunctionChecks } from 'stepwise-checks';
import { balancePoint } from 'stepwise-dsa';

export default {
  solution: balancePoint,
  arguments: 'untouched',
  cases: {
    'a balance in the middle': [[3, -1, 4, 9, 2, 4]],
    'no balance': [[1, 2, 3]],
    'a balance at the front': [[5, 2, -2]],
    'a balance at the end': [[2, -2, 5]],
    'several balances': [[0, 0, 0]],
    'an empty array': [[]],
  },
  random: (random, size) => [random.integers(size, -2, 2)],
  growth: {
    time: 'n',
    space: '1',
    input: (n, every) => [every.numbers(n)],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof balancePoint>;

import type { FunctionChecks } from 'stepwise-checks';
import { tradeEnds } from 'stepwise-dsa';

export default {
  solution: tradeEnds,
  arguments: 'in-place',
  cases: {
    'blocks of different lengths': [[1, 2, 3, 4, 5, 6, 7], 3, 2],
    'nothing between the blocks': [[1, 2, 3, 4, 5], 1, 4],
    'an empty front block': [[1, 2, 3, 4], 0, 1],
    'two empty blocks': [[1, 2, 3], 0, 0],
    'an empty array': [[], 0, 0],
  },
  random: (random, size) => {
    const front = random.integer(0, size);
    return [
      random.distinct(size, 0, 99),
      front,
      random.integer(0, size - front),
    ];
  },
  growth: {
    time: 'n',
    space: '1',
    input: (n) => [
      Array.from({ length: n }, (_, index) => index),
      n >> 1,
      n >> 2,
    ],
  },
} satisfies FunctionChecks<typeof tradeEnds>;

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
    input(n, every) {
      const half = n >> 1;
      const [front, back] = every.oneOf({
        'blocks of a half and a quarter': () => [half, n >> 2],
        'blocks of a quarter and a half': () => [n >> 2, half],
        'two equal halves': () => [half, half],
        'blocks of one item each': () => [1, 1],
        'one item and all the rest': () => [1, n - 1],
        'an empty front block': () => [0, half],
        'an empty back block': () => [half, 0],
      });
      return [Array.from({ length: n }, (_, index) => index), front, back];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof tradeEnds>;

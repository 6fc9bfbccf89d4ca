import type { FunctionChecks } from 'stepwise-checks';
import { kthSmallestOfTwo } from 'stepwise-dsa';

export default {
  solution: kthSmallestOfTwo,
  arguments: 'untouched',
  cases: {
    'lists that overlap': [[23, 36, 40], [8, 12, 29, 52], 4],
    'the largest item': [[1, 9], [2, 3, 4], 5],
    'the smallest item': [[5, 6, 7, 8], [0, 9, 9, 9], 1],
    'an empty first list': [[], [4, 6], 2],
    'an empty second list': [[-3, 0], [], 2],
    'equal items': [[5, 5], [5, 5], 3],
  },
  random(random, size) {
    const length = random.integer(0, size + 1);
    return [
      random.sorted(length, -5, 15),
      random.sorted(size + 1 - length, -5, 15),
      random.integer(1, size + 1),
    ];
  },
  growth: {
    time: 'log n',
    input(n, every) {
      const items = every.numbers(n, { sorted: true, least: 1 });
      const half = n >> 1;
      const inTurn = (turn: number): number[] =>
        items.filter((_, at) => at % 2 === turn);
      return every.oneOf({
        'dealt to the two lists in turn': () => [inTurn(0), inTurn(1), half],
        'the lower half in the first list': () => [
          items.slice(0, half),
          items.slice(half),
          half + (half >> 1),
        ],
        'only the largest in the first list': () => [
          items.slice(-1),
          items.slice(0, -1),
          half,
        ],
      });
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof kthSmallestOfTwo>;

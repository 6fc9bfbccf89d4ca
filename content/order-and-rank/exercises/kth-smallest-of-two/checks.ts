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
    input: (n) => [
      Array.from({ length: n }, (_, at) => 2 * at),
      Array.from({ length: n }, (_, at) => 5 * at + 1),
      n,
    ],
  },
} satisfies FunctionChecks<typeof kthSmallestOfTwo>;

import type { FunctionChecks } from 'stepwise-checks';
import {
  addSparseVectors,
  toSparseVector,
  type SparseVector,
} from 'stepwise-dsa';

const spaced = (
  count: number,
  gap: number,
  first = 0,
  value = 1,
): SparseVector => ({
  indexes: Array.from({ length: count }, (_, place) => first + place * gap),
  values: new Array<number>(count).fill(value),
});

export default {
  solution: addSparseVectors,
  arguments: 'untouched',
  cases: {
    'one shared index': [
      { indexes: [1, 4], values: [2, 1] },
      { indexes: [0, 4, 9], values: [3, 4, 5] },
    ],
    'values that cancel': [
      { indexes: [2, 7], values: [3, 1] },
      { indexes: [2], values: [-3] },
    ],
    'indexes in the billions': [spaced(3, 2e9), spaced(2, 3e9)],
    'one empty vector': [spaced(0, 1), spaced(2, 5)],
    'two empty vectors': [spaced(0, 1), spaced(0, 1)],
  },
  random: (random, size) => [
    toSparseVector(random.integers(size, -1, 1)),
    toSparseVector(random.integers(random.integer(0, 12), -2, 2)),
  ],
  growth: {
    time: 'n',
    input(n, every) {
      const half = n >> 1;
      return every.oneOf({
        'vectors that share some indexes': () => [
          spaced(half, 2),
          spaced(half, 3),
        ],
        'indexes that take turns, far apart': () => [
          spaced(half, 2 * n),
          spaced(half, 2 * n, n),
        ],
        'the same indexes in both': () => [spaced(half, 2), spaced(half, 2)],
        'values that all cancel': () => [
          spaced(half, 2),
          spaced(half, 2, 0, -1),
        ],
        'a first vector that ends before the second starts': () => [
          spaced(half, 1),
          spaced(half, 1, n),
        ],
        'a second vector that ends before the first starts': () => [
          spaced(half, 1, n),
          spaced(half, 1),
        ],
        'one value and a long vector': () => [
          spaced(1, 1, half),
          spaced(n - 1, 1),
        ],
      });
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof addSparseVectors>;

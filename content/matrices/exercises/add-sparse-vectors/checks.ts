import type { FunctionChecks } from 'stepwise-checks';
import {
  addSparseVectors,
  toSparseVector,
  type SparseVector,
} from 'stepwise-dsa';

const spaced = (count: number, gap: number): SparseVector => ({
  indexes: Array.from({ length: count }, (_, place) => place * gap),
  values: new Array<number>(count).fill(1),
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
  growth: { time: 'n', input: (n) => [spaced(n / 2, 2), spaced(n / 2, 3)] },
} satisfies FunctionChecks<typeof addSparseVectors>;

import {
  everyOtherByStriding,
  everyOtherByTesting,
  planCraneSwaps,
  previewSamples,
  selectionSort,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const counting = (n) => Array.from({ length: n }, (_, index) => index);
const smallestLast = (n) => counting(n).map((item) => (item + 1) % n);

export default {
  selectionSort: {
    best: (n) => selectionSort.bind(null, counting(n)),
    worst: (n) => selectionSort.bind(null, smallestLast(n)),
  },
  planCraneSwaps: { worst: (n) => planCraneSwaps.bind(null, smallestLast(n)) },
  everyOtherByTesting: { worst: (n) => everyOtherByTesting.bind(null, counting(n)) },
  everyOtherByStriding: { worst: (n) => everyOtherByStriding.bind(null, counting(n)) },
  previewSamples: {
    worst: { prepare: (n) => previewSamples.bind(null, counting(4 * n), n), sizes: (n) => ({ k: n }) },
  },
} satisfies CostInputs;

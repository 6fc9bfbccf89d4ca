import { backwardBubblePass, bubbleSort, hasDuplicateByFlags, hasDuplicateByPairs } from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const counting = (n) => Array.from({ length: n }, (_, index) => index);

export default {
  bubbleSort: {
    best: (n) => bubbleSort.bind(null, counting(n)),
    worst: (n) => bubbleSort.bind(null, counting(n).reverse()),
  },
  backwardBubblePass: { worst: (n) => backwardBubblePass.bind(null, counting(n).reverse()) },
  hasDuplicateByPairs: {
    best: (n) => hasDuplicateByPairs.bind(null, [0, ...counting(n - 1)]),
    worst: (n) => hasDuplicateByPairs.bind(null, counting(n)),
  },
  // The values outgrow their number, so that a bound in n alone would fail.
  hasDuplicateByFlags: {
    worst: {
      prepare: (n) =>
        hasDuplicateByFlags.bind(
          null,
          counting(n).map((item) => item * n),
        ),
      sizes: (n) => ({ m: n * (n - 1) }),
      largest: 256,
    },
  },
} satisfies CostInputs;

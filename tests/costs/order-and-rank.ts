import {
  countInversionsByMerging,
  countInversionsByPairs,
  countInversionsByShifting,
  kthLargestByHeap,
  kthLargestByQuickselect,
  kthLargestBySorting,
  largestOfStream,
  medianOfTwoByCut,
  medianOfTwoByMerging,
  mergeAndCount,
  rotationStart,
  searchRotated,
  searchRotatedWithDuplicates,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const rising = (n, start = 0) => Array.from({ length: n }, (_, index) => start + index);
const falling = (n) => rising(n).reverse();
const rotated = (n) => rising(n).map((index) => (index + n / 4) % n);

const onShuffled =
  (solve, ...rest) =>
  (n, random) =>
    solve.bind(null, random.shuffled(rising(n)), ...rest);
const keepingHalf = (solve, make) => ({
  worst: { prepare: (n) => solve.bind(null, make(n), n / 2), sizes: (n) => ({ k: n / 2 }) },
});
const onTwoApart = (solve) => ({
  worst: { prepare: (n) => solve.bind(null, rising(n), rising(n, n)), sizes: (n) => ({ m: n }) },
});

export default {
  rotationStart: { worst: (n) => rotationStart.bind(null, rotated(n)) },
  searchRotated: { worst: (n) => searchRotated.bind(null, rotated(n), n) },
  searchRotatedWithDuplicates: {
    distinct: (n) => searchRotatedWithDuplicates.bind(null, rotated(n), n),
    worst: (n) => searchRotatedWithDuplicates.bind(null, new Array(n).fill(40), 41),
  },

  kthLargestBySorting: { worst: onShuffled(kthLargestBySorting, 3) },
  kthLargestByQuickselect: { average: onShuffled(kthLargestByQuickselect, 3) },
  kthLargestByHeap: keepingHalf(kthLargestByHeap, rising),
  largestOfStream: keepingHalf(largestOfStream, rising),

  countInversionsByPairs: { worst: (n) => countInversionsByPairs.bind(null, falling(n)) },
  countInversionsByShifting: {
    best: (n) => countInversionsByShifting.bind(null, rising(n)),
    worst: (n) => countInversionsByShifting.bind(null, falling(n)),
  },
  countInversionsByMerging: { worst: onShuffled(countInversionsByMerging) },
  mergeAndCount: { worst: (n) => mergeAndCount.bind(null, rising(n), rising(n)) },

  medianOfTwoByMerging: onTwoApart(medianOfTwoByMerging),
  medianOfTwoByCut: onTwoApart(medianOfTwoByCut),
} satisfies CostInputs;

import {
  checkRank,
  closestFirst,
  fewestToReach,
  medianBySelection,
  mergeSort,
  mergeSortBy,
  mergeSorted,
  partitionByScan,
  partitionFromEnds,
  percentileBySelection,
  pickRandomPivot,
  quickselect,
  quickselectByScan,
  quicksort,
  quicksortByLast,
  rankGrowers,
  trimmedTotal,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const ordered = (n) => Array.from({ length: n }, (_, index) => index + 1);
const mixed = (n, random) => random.shuffled(ordered(n));
const entries = (n, random) => mixed(n, random).map((weight) => ({ name: 'a', weight }));

export default {
  partitionFromEnds: { worst: (n, random) => partitionFromEnds.bind(null, mixed(n, random), 0, n - 1) },
  partitionByScan: { worst: (n) => partitionByScan.bind(null, ordered(n), 0, n - 1) },
  pickRandomPivot: { worst: (n) => pickRandomPivot.bind(null, ordered(n), 0, n - 1) },
  checkRank: { worst: (n) => checkRank.bind(null, ordered(n), n - 1) },
  quicksortByLast: {
    average: (n, random) => quicksortByLast.bind(null, mixed(n, random)),
    worst: (n) => quicksortByLast.bind(null, ordered(n)),
  },
  quicksort: { average: (n) => quicksort.bind(null, ordered(n)) },
  quickselect: { average: (n, random) => quickselect.bind(null, mixed(n, random), n / 2) },
  quickselectByScan: {
    average: (n, random) => quickselectByScan.bind(null, mixed(n, random), n / 2),
    worst: (n) => quickselectByScan.bind(null, new Array(n).fill(7), n - 1),
  },
  medianBySelection: { average: (n, random) => medianBySelection.bind(null, mixed(n, random)) },
  percentileBySelection: { average: (n, random) => percentileBySelection.bind(null, mixed(n, random), 90) },
  mergeSorted: { worst: (n) => mergeSorted.bind(null, ordered(n / 2), ordered(n / 2)) },
  mergeSort: { worst: (n, random) => mergeSort.bind(null, mixed(n, random)) },
  mergeSortBy: { worst: (n, random) => mergeSortBy.bind(null, mixed(n, random), (item) => -item) },
  rankGrowers: { worst: (n, random) => rankGrowers.bind(null, entries(n, random)) },
  closestFirst: { average: (n) => closestFirst.bind(null, ordered(n), n / 2) },
  trimmedTotal: { average: (n, random) => trimmedTotal.bind(null, mixed(n, random), n / 4) },
  // Larger sizes get too few repeats to average out the luck of the pivots.
  fewestToReach: {
    average: {
      prepare: (n, random) => fewestToReach.bind(null, mixed(n, random), (n * n) / 4),
      largest: 1024,
    },
  },
} satisfies CostInputs;

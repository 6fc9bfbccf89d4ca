import {
  dedupeSorted,
  isPalindrome,
  listFrom,
  listHasCycle,
  listMiddle,
  mergeBackward,
  pairSumsByLoops,
  pairSumsByMap,
  pairSumsByPointers,
  pairSumSorted,
  pairSumValues,
  partitionDutchFlag,
  quicksortThreeWay,
  removeValueBySplicing,
  removeValueInPlace,
  reverseInPlace,
  rightShiftOf,
  rotateArrayLeft,
  rotateByCycles,
  rotateByReversals,
  rotateByScratch,
  rotateByStepping,
  sortDutchFlag,
  sortZerosAndOnes,
  threeSum,
  threeSumByLoops,
  trappedWaterByMaxima,
  trappedWaterByPointers,
  trappedWaterByScanning,
  trappedWaterByStack,
  waterDepths,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const built = (n, itemAt) => Array.from({ length: n }, (_, index) => itemAt(index));
const rising = (n) => built(n, (index) => index);
const falling = (n) => built(n, (index) => n - index);
const equal = (n) => built(n, () => 7);
const evens = (n) => built(n, (index) => 2 * index);

const allPairs = (find) => ({
  prepare: (n, random) => find.bind(null, random.shuffled(rising(n)), n - 1),
  sizes: (n) => ({ p: n / 2 }),
});
const noTriples = (find) => ({
  prepare: (n) => find.bind(null, evens(n), 3 * n + 1),
  sizes: () => ({ t: 0 }),
});

export default {
  removeValueBySplicing: { worst: (n) => removeValueBySplicing.bind(null, equal(n), 7) },
  removeValueInPlace: { worst: (n) => removeValueInPlace.bind(null, rising(n), 0) },
  dedupeSorted: { worst: (n) => dedupeSorted.bind(null, rising(n)) },
  reverseInPlace: { worst: (n) => reverseInPlace.bind(null, rising(n)) },
  isPalindrome: {
    best: (n) => isPalindrome.bind(null, rising(n)),
    worst: (n) => isPalindrome.bind(null, equal(n)),
  },
  mergeBackward: {
    worst: (n) =>
      mergeBackward.bind(
        null,
        equal(n),
        n / 2,
        built(n / 2, () => 0),
      ),
  },
  listMiddle: { worst: (n) => listMiddle.bind(null, listFrom(rising(n))) },
  listHasCycle: { worst: (n) => listHasCycle.bind(null, listFrom(rising(n))) },

  rightShiftOf: { worst: (n) => rightShiftOf.bind(null, -n, 7) },
  rotateByStepping: { worst: (n) => rotateByStepping.bind(null, rising(n), n - 1) },
  rotateByScratch: { worst: (n) => rotateByScratch.bind(null, rising(n), n / 2) },
  rotateByCycles: { worst: (n) => rotateByCycles.bind(null, rising(n), n / 2) },
  rotateByReversals: { worst: (n) => rotateByReversals.bind(null, rising(n), n / 2) },
  rotateArrayLeft: { worst: (n) => rotateArrayLeft.bind(null, rising(n), n / 2) },

  pairSumSorted: { worst: (n) => pairSumSorted.bind(null, evens(n), 2 * n + 1) },
  pairSumsByLoops: { worst: allPairs(pairSumsByLoops) },
  pairSumsByMap: { average: allPairs(pairSumsByMap) },
  pairSumsByPointers: { worst: allPairs(pairSumsByPointers) },
  pairSumValues: { worst: (n) => pairSumValues.bind(null, rising(n), n - 1) },
  threeSumByLoops: { worst: noTriples(threeSumByLoops) },
  threeSum: { worst: noTriples(threeSum) },

  sortZerosAndOnes: {
    worst: (n) =>
      sortZerosAndOnes.bind(
        null,
        built(n, (index) => (index < n / 2 ? 1 : 0)),
      ),
  },
  partitionDutchFlag: { worst: (n) => partitionDutchFlag.bind(null, falling(n), n / 2) },
  sortDutchFlag: {
    worst: (n) =>
      sortDutchFlag.bind(
        null,
        built(n, (index) => 2 - (index % 3)),
      ),
  },
  quicksortThreeWay: {
    best: (n, random) => quicksortThreeWay.bind(null, random.integers(n, 0, 2)),
    average: (n, random) => quicksortThreeWay.bind(null, random.shuffled(rising(n))),
    worst: (n) => quicksortThreeWay.bind(null, rising(n), (_from, to) => to),
  },

  trappedWaterByScanning: { worst: (n) => trappedWaterByScanning.bind(null, falling(n)) },
  waterDepths: { worst: (n) => waterDepths.bind(null, falling(n)) },
  trappedWaterByMaxima: { worst: (n) => trappedWaterByMaxima.bind(null, falling(n)) },
  trappedWaterByPointers: { worst: (n) => trappedWaterByPointers.bind(null, falling(n)) },
  trappedWaterByStack: { worst: (n) => trappedWaterByStack.bind(null, falling(n)) },
} satisfies CostInputs;

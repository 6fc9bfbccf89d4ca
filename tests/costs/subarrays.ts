import {
  buildPrefixSums,
  checkWindowItems,
  checkWindowWidth,
  countSubarraysByLoops,
  countSubarraysWithSum,
  longestConsecutiveBySet,
  longestConsecutiveBySorting,
  longestWithoutRepeat,
  maxSubarrayByExtending,
  maxSubarrayByRecounting,
  maxSubarrayKadane,
  minMaxByPairs,
  minMaxByScanning,
  missingBySearching,
  missingBySum,
  missingByXor,
  shortestWindowReaching,
  sumFromPrefixes,
  windowAverages,
  windowMaxima,
  windowMinima,
  windowSums,
  windowSumsByRecounting,
  windowsWithSum,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const rising = (n) => Array.from({ length: n }, (_, index) => index + 1);
const ones = (n) => new Array(n).fill(1);

export default {
  minMaxByScanning: { worst: (n) => minMaxByScanning.bind(null, rising(n)) },
  minMaxByPairs: { worst: (n) => minMaxByPairs.bind(null, rising(n)) },
  missingBySearching: { worst: (n) => missingBySearching.bind(null, rising(n)) },
  missingBySum: { worst: (n) => missingBySum.bind(null, rising(n)) },
  missingByXor: { worst: (n) => missingByXor.bind(null, rising(n)) },
  longestConsecutiveBySorting: {
    worst: (n, random) => longestConsecutiveBySorting.bind(null, random.shuffled(rising(n))),
  },
  longestConsecutiveBySet: {
    average: (n, random) => longestConsecutiveBySet.bind(null, random.shuffled(rising(n))),
  },

  checkWindowWidth: { worst: (n) => checkWindowWidth.bind(null, n) },
  checkWindowItems: { worst: (n) => checkWindowItems.bind(null, ones(n)) },
  windowSumsByRecounting: { worst: (n) => windowSumsByRecounting.bind(null, rising(n), n / 2) },
  windowSums: { worst: (n) => windowSums.bind(null, rising(n), n / 2) },
  windowAverages: { worst: (n) => windowAverages.bind(null, rising(n), n / 2) },
  windowMaxima: { worst: (n) => windowMaxima.bind(null, rising(n).reverse(), n / 2) },
  windowMinima: { worst: (n) => windowMinima.bind(null, rising(n), n / 2) },
  shortestWindowReaching: { worst: (n) => shortestWindowReaching.bind(null, ones(n), n / 2) },
  windowsWithSum: {
    worst: { prepare: (n) => windowsWithSum.bind(null, ones(n), n / 2), sizes: (n) => ({ w: n / 2 + 1 }) },
  },
  longestWithoutRepeat: {
    average: (n) => longestWithoutRepeat.bind(null, [...rising(n / 2), ...rising(n / 2)]),
  },

  buildPrefixSums: { worst: (n) => buildPrefixSums.bind(null, rising(n)) },
  sumFromPrefixes: { worst: (n) => sumFromPrefixes.bind(null, buildPrefixSums(rising(n)), 0, n - 1) },
  countSubarraysByLoops: { worst: (n) => countSubarraysByLoops.bind(null, ones(n), 3) },
  countSubarraysWithSum: { average: (n) => countSubarraysWithSum.bind(null, ones(n), 3) },

  maxSubarrayByRecounting: { worst: (n) => maxSubarrayByRecounting.bind(null, rising(n)) },
  maxSubarrayByExtending: { worst: (n) => maxSubarrayByExtending.bind(null, rising(n)) },
  maxSubarrayKadane: { worst: (n) => maxSubarrayKadane.bind(null, rising(n)) },
} satisfies CostInputs;

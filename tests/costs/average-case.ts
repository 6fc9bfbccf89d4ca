import {
  insertionSort,
  insertionSortBy,
  intersectByFullScan,
  intersectWithEarlyExit,
  placesOnArrival,
  searchThenShiftSort,
  shareAnItem,
  tallyInsertionSort,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const ordered = (n, start = 1) => Array.from({ length: n }, (_, index) => start + index);
const reversed = (n) => ordered(n).reverse();
const itself = (item) => item;
const onTwoArrays = (subject, secondStart) => ({
  prepare: (n) => subject.bind(null, ordered(n), ordered(2 * n, secondStart)),
  sizes: (n) => ({ m: 2 * n }),
});

export default {
  insertionSort: {
    best: (n) => insertionSort.bind(null, ordered(n)),
    average: (n, random) => insertionSort.bind(null, random.shuffled(ordered(n))),
    worst: (n) => insertionSort.bind(null, reversed(n)),
  },
  insertionSortBy: {
    best: (n) => insertionSortBy.bind(null, ordered(n), itself),
    worst: (n) => insertionSortBy.bind(null, reversed(n), itself),
  },
  searchThenShiftSort: { worst: (n) => searchThenShiftSort.bind(null, reversed(n)) },
  tallyInsertionSort: { worst: (n) => tallyInsertionSort.bind(null, reversed(n)) },
  intersectByFullScan: { worst: onTwoArrays(intersectByFullScan, 1) },
  intersectWithEarlyExit: {
    identical: (n) => intersectWithEarlyExit.bind(null, ordered(n), ordered(n)),
    worst: onTwoArrays(intersectWithEarlyExit, 10_000),
  },
  placesOnArrival: { worst: (n) => placesOnArrival.bind(null, ordered(n)) },
  shareAnItem: { best: onTwoArrays(shareAnItem, 1), worst: onTwoArrays(shareAnItem, 10_000) },
} satisfies CostInputs;

import {
  binarySearch,
  firstMatch,
  firstOutOfOrder,
  insertOrdered,
  lastMatch,
  searchOrdered,
  updateOrdered,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const ordered = (n) => Array.from({ length: n }, (_, index) => index + 1);
const equal = (n) => new Array(n).fill(7);

export default {
  insertOrdered: {
    best: (n) => insertOrdered.bind(null, ordered(n), n + 1),
    worst: (n) => insertOrdered.bind(null, ordered(n), 0),
  },
  searchOrdered: {
    best: (n) => searchOrdered.bind(null, ordered(n), 0),
    worst: (n) => searchOrdered.bind(null, ordered(n), n + 1),
  },
  binarySearch: {
    best: (n) => binarySearch.bind(null, ordered(n), Math.ceil(n / 2)),
    worst: (n) => binarySearch.bind(null, ordered(n), n + 1),
  },
  firstMatch: { worst: (n) => firstMatch.bind(null, equal(n), 7) },
  lastMatch: { worst: (n) => lastMatch.bind(null, equal(n), 7) },
  firstOutOfOrder: { worst: (n) => firstOutOfOrder.bind(null, ordered(n)) },
  updateOrdered: { worst: (n) => updateOrdered.bind(null, ordered(n), 0, n + 1) },
} satisfies CostInputs;

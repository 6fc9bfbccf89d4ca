import {
  cellAddress,
  changeOverDays,
  correctMember,
  deleteAt,
  inOnlyOne,
  insertAt,
  insertUnique,
  linearSearch,
  moveToFront,
  readAt,
  readFromNotes,
  swap,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const counting = (n, start = 0) => Array.from({ length: n }, (_, index) => start + index);

export default {
  swap: { worst: (n) => swap.bind(null, counting(n), 0, n - 1) },
  readFromNotes: { worst: (n) => readFromNotes.bind(null, counting(n), counting(n), n) },
  cellAddress: { worst: (n) => cellAddress.bind(null, 200, n, 8) },
  changeOverDays: { worst: (n) => changeOverDays.bind(null, counting(n), n - 1) },
  readAt: { worst: (n) => readAt.bind(null, counting(n), n - 1) },
  linearSearch: {
    best: (n) => linearSearch.bind(null, counting(n), 0),
    worst: (n) => linearSearch.bind(null, counting(n), n),
  },
  insertAt: {
    best: (n) => insertAt.bind(null, counting(n), n, -1),
    worst: (n) => insertAt.bind(null, counting(n), 0, -1),
  },
  deleteAt: {
    best: (n) => deleteAt.bind(null, counting(n), n - 1),
    worst: (n) => deleteAt.bind(null, counting(n), 0),
  },
  moveToFront: { worst: (n) => moveToFront.bind(null, counting(n), n - 1) },
  insertUnique: {
    best: (n) => insertUnique.bind(null, counting(n), n, 0),
    worst: (n) => insertUnique.bind(null, counting(n), n, -1),
  },
  correctMember: { worst: (n) => correctMember.bind(null, counting(n), 0, n - 1) },
  inOnlyOne: {
    worst: { prepare: (n) => inOnlyOne.bind(null, counting(n), counting(n, n)), sizes: (n) => ({ m: n }) },
  },
} satisfies CostInputs;

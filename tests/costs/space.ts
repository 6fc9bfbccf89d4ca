import {
  countOnBothDays,
  halveBySplitting,
  halvedCopy,
  halveInPlace,
  halveRecursively,
  hasDuplicateByBlocks,
  hasDuplicateBySet,
  hasDuplicateBySorting,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const ordered = (n) => Array.from({ length: n }, (_, index) => index + 1);
const mixed = (n, random) => random.shuffled(ordered(n));

export default {
  halvedCopy: { worst: (n) => halvedCopy.bind(null, ordered(n)) },
  halveInPlace: { worst: (n) => halveInPlace.bind(null, ordered(n)) },
  halveRecursively: { worst: (n) => halveRecursively.bind(null, ordered(n)) },
  halveBySplitting: { worst: (n) => halveBySplitting.bind(null, ordered(n)) },
  hasDuplicateBySet: { average: (n) => hasDuplicateBySet.bind(null, ordered(n)) },
  hasDuplicateBySorting: { average: (n, random) => hasDuplicateBySorting.bind(null, mixed(n, random)) },
  hasDuplicateByBlocks: {
    average: {
      prepare: (n) => hasDuplicateByBlocks.bind(null, ordered(n), Math.ceil(Math.sqrt(n))),
      sizes: (n) => ({ m: Math.ceil(Math.sqrt(n)) }),
    },
  },
  countOnBothDays: {
    average: (n, random) => countOnBothDays.bind(null, mixed(n / 2, random), mixed(n / 2, random)),
  },
} satisfies CostInputs;

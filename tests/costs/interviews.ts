import { disorderByPairs, disorderBySorting, disorderSpan } from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const twoRuns = (n) => Array.from({ length: n }, (_, index) => index % (n / 2));

export default {
  disorderByPairs: { worst: (n) => disorderByPairs.bind(null, twoRuns(n)) },
  disorderBySorting: { worst: (n, random) => disorderBySorting.bind(null, random.shuffled(twoRuns(n))) },
  disorderSpan: { worst: (n) => disorderSpan.bind(null, twoRuns(n)) },
} satisfies CostInputs;

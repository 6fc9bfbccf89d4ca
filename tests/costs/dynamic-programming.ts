import {
  fewestBallastBags,
  fewestJumpsByRecursion,
  fewestJumpsByTable,
  fewestJumpsGreedy,
  fibonacciMemoized,
  fibonacciNaive,
  fibonacciTabulated,
  fibonacciTwoVariables,
  floorWidth,
  gridPathsByMemo,
  gridPathsByRecursion,
  gridPathsByTable,
  gridPathTable,
  gridPathTraffic,
  knapsackByRecursion,
  knapsackItems,
  knapsackOneRow,
  knapsackTable,
  knapsackTopDown,
  requireKnapsack,
  requireTableIndex,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const filled = (n, value) => new Array(n).fill(value);
const onNumber = (solve) => ({ worst: (n) => solve.bind(null, n) });
const onOnes = (solve) => ({ worst: (n) => solve.bind(null, filled(n, 1)) });

const onFloor = (solve, rowOf = (n): unknown => '.'.repeat(n)) => ({
  worst: {
    prepare: (n) => solve.bind(null, filled(n, rowOf(n))),
    sizes: (n) => ({ rows: n, columns: n }),
    largest: 256,
  },
});

const onItems = (solve) => ({
  worst: {
    prepare: (n) => solve.bind(null, filled(n, 1), filled(n, 3), n),
    sizes: (n) => ({ capacity: n }),
    largest: 256,
  },
});

export default {
  requireTableIndex: { worst: (n) => requireTableIndex.bind(null, 'n', n) },
  fibonacciNaive: onNumber(fibonacciNaive),
  fibonacciMemoized: onNumber(fibonacciMemoized),
  fibonacciTabulated: onNumber(fibonacciTabulated),
  fibonacciTwoVariables: onNumber(fibonacciTwoVariables),

  floorWidth: onFloor(floorWidth),
  gridPathsByRecursion: onFloor(gridPathsByRecursion),
  gridPathsByMemo: onFloor(gridPathsByMemo),
  gridPathTable: onFloor(gridPathTable),
  gridPathsByTable: onFloor(gridPathsByTable),
  gridPathTraffic: onFloor(gridPathTraffic),

  requireKnapsack: onItems(requireKnapsack),
  knapsackByRecursion: onItems(knapsackByRecursion),
  knapsackTopDown: onItems(knapsackTopDown),
  knapsackTable: onItems(knapsackTable),
  knapsackItems: onItems(knapsackItems),
  knapsackOneRow: onItems(knapsackOneRow),
  fewestBallastBags: {
    worst: {
      prepare: (n) =>
        fewestBallastBags.bind(
          null,
          filled(n, 1).map((one, index) => one + index),
          n,
        ),
      sizes: (n) => ({ sizes: n, target: n }),
    },
  },

  fewestJumpsByRecursion: { worst: (n) => fewestJumpsByRecursion.bind(null, filled(n, n)) },
  fewestJumpsByTable: onOnes(fewestJumpsByTable),
  fewestJumpsGreedy: onOnes(fewestJumpsGreedy),
} satisfies CostInputs;

import {
  countHalvings,
  countInStock,
  isPrime,
  isPrimeByAllDivisors,
  knockoutWinner,
  listBlends,
  listDrinks,
  listLayerings,
  listMixPrices,
  spreadByScanning,
  spreadOfOrdered,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const counting = (n, start = 0) => Array.from({ length: n }, (_, index) => start + index);
const primeFrom = (n) => (isPrime(n) ? n : primeFrom(n + 1));
const sizes = (n) => ({ m: n });

export default {
  spreadByScanning: { worst: (n) => spreadByScanning.bind(null, counting(n)) },
  spreadOfOrdered: { worst: (n) => spreadOfOrdered.bind(null, counting(n)) },
  countHalvings: { worst: (n) => countHalvings.bind(null, n) },
  knockoutWinner: { worst: (n) => knockoutWinner.bind(null, counting(n)) },
  listDrinks: {
    worst: {
      prepare: (n) => listDrinks.bind(null, new Array(n).fill('fig'), new Array(n).fill('S')),
      sizes,
      largest: 256,
    },
  },
  listBlends: { worst: { prepare: (n) => listBlends.bind(null, counting(n)), largest: 256 } },
  countInStock: { worst: { prepare: (n) => countInStock.bind(null, counting(n, n), counting(n)), sizes } },
  listMixPrices: { worst: { prepare: (n) => listMixPrices.bind(null, counting(n)), largest: 16 } },
  listLayerings: { worst: { prepare: (n) => listLayerings.bind(null, counting(n)), largest: 8 } },
  isPrimeByAllDivisors: { worst: (n) => isPrimeByAllDivisors.bind(null, primeFrom(n)) },
  isPrime: {
    best: (n) => isPrime.bind(null, 2 * n),
    worst: (n) => isPrime.bind(null, primeFrom(n)),
  },
} satisfies CostInputs;

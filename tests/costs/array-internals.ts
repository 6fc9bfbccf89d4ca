import {
  addressesByChunks,
  addressesByColumns,
  addressesByRows,
  addressesByTiles,
  bigIntSum,
  ByteLog,
  byteTotals,
  checkedAdd,
  CheckedArray,
  checkedSum,
  countCacheMisses,
  denseArray,
  DynamicArray,
  fitExactly,
  growByHundred,
  halveAtHalf,
  halveAtQuarter,
  holeIndexes,
  MappedFile,
  multiplyDigits,
  narrowestArrayType,
  requireDigits,
  requireWhole,
  SimulatedCache,
  toStructOfArrays,
  wrappingSum,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const upTo = (n) => Array.from({ length: n }, (_, index) => index);
const nines = (n) => new Array(n).fill(9);
const call = (subject, argumentsFor, more = {}) => ({
  worst: { prepare: (n) => subject.bind(null, ...argumentsFor(n)), ...more },
});
const method = (subject, name, ...args) => subject[name].bind(subject, ...args);
const repeated =
  (subject, name, n, ...args) =>
  () => {
    for (let turn = 0; turn < n; turn++) subject[name](...args);
  };
const table = { sizes: (n) => ({ rows: n, columns: n }), largest: 128 };
const batches = { amortized: true, sizes: () => ({ k: 2 }) };

function filled(n, left = n) {
  const array = new DynamicArray();
  while (array.size < n) array.push(7);
  while (array.size > left) array.pop();
  return array;
}

export default {
  requireWhole: call(requireWhole, (n) => ['n', n]),
  denseArray: call(denseArray, (n) => [n, Number]),
  'CheckedArray.get': { worst: (n) => method(new CheckedArray(n), 'get', n - 1) },
  'CheckedArray.set': { worst: (n) => method(new CheckedArray(n), 'set', n - 1, 5) },
  holeIndexes: call(holeIndexes, (n) => [new Array(n)]),
  narrowestArrayType: call(narrowestArrayType, (n) => [nines(n)]),

  fitExactly: call(fitExactly, (n) => [n]),
  growByHundred: call(growByHundred, (n) => [n + 1, n]),
  halveAtHalf: call(halveAtHalf, (n) => [n + 1, n]),
  halveAtQuarter: call(halveAtQuarter, (n) => [n + 1, n]),
  'DynamicArray.get': { worst: (n) => method(filled(n), 'get', n - 1) },
  'DynamicArray.set': { worst: (n) => method(filled(n), 'set', n - 1, 5) },
  'DynamicArray.push': {
    amortized: { amortized: true, prepare: (n) => repeated(filled(1), 'push', n, 7) },
    worst: (n) => method(filled(n), 'push', 7),
  },
  'DynamicArray.pop': {
    amortized: { amortized: true, prepare: (n) => repeated(filled(n), 'pop', n) },
    worst: (n) => method(filled(2 * n + 1, n + 1), 'pop'),
  },
  'DynamicArray.iterator': {
    worst: (n) => {
      const array = filled(n);
      return () => {
        let total = 0;
        for (const item of array) total += item;
        return total;
      };
    },
  },
  'ByteLog.append': {
    amortized: { ...batches, prepare: (n) => repeated(new ByteLog(), 'append', n, [1, 2]) },
  },
  'ByteLog.take': {
    amortized: {
      ...batches,
      prepare: (n) => {
        const log = new ByteLog();
        log.append(nines(2 * n));
        return repeated(log, 'take', n, 2);
      },
    },
  },

  'SimulatedCache.read': {
    worst: { prepare: (n) => method(new SimulatedCache(4, n), 'read', 0), sizes: (n) => ({ k: n }) },
  },
  countCacheMisses: call(countCacheMisses, (n) => [upTo(n), 1, n], {
    sizes: (n) => ({ k: n }),
    largest: 512,
  }),
  addressesByRows: call(addressesByRows, (n) => [n, n], table),
  addressesByColumns: call(addressesByColumns, (n) => [n, n], table),
  addressesByTiles: call(addressesByTiles, (n) => [n, n, 3], table),
  addressesByChunks: call(addressesByChunks, (n) => [n, n, 3], {
    sizes: (n) => ({ passes: n }),
    largest: 128,
  }),
  'MappedFile.get': {
    best: (n) => {
      const file = new MappedFile(upTo(n), n);
      file.get(0);
      return method(file, 'get', 1);
    },
    worst: { prepare: (n) => method(new MappedFile(upTo(n), n), 'get', 1), sizes: (n) => ({ pageSize: n }) },
  },
  toStructOfArrays: call(
    toStructOfArrays,
    (n) => [upTo(n).map((red) => ({ red, blue: 1 })), ['red', 'blue']],
    {
      sizes: () => ({ fields: 2 }),
    },
  ),

  byteTotals: call(byteTotals, (n) => [nines(n)]),
  wrappingSum: call(wrappingSum, (n) => [nines(n)]),
  checkedAdd: call(checkedAdd, (n) => [n, n]),
  checkedSum: call(checkedSum, (n) => [nines(n)]),
  bigIntSum: call(bigIntSum, (n) => [nines(n)]),
  requireDigits: call(requireDigits, (n) => [nines(n)]),
  multiplyDigits: call(multiplyDigits, (n) => [nines(n), nines(n)], {
    sizes: (n) => ({ m: n }),
    largest: 512,
  }),
} satisfies CostInputs;

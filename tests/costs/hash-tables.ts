import {
  anagramGroups,
  countPairsApart,
  countSquaresVisited,
  deleteProbed,
  groupByKey,
  hashBySum,
  HashSet,
  HashTable,
  hashText,
  InsertionOrderedMap,
  isRenaming,
  mostCommonWord,
  ProbingTable,
  runningTally,
  slotFor,
  SortedArrayMap,
  spreadKeys,
  twoSumByList,
  twoSumByMap,
  twoSumByPairs,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const numbers = (n) => Array.from({ length: n }, (_, index) => index);
/** Different keys, all of one length, in ascending order. */
const keysOf = (n) => numbers(n).map((index) => String(10_000 + index));
const sizes = (n) => ({ m: n });

function filled(collection, keys) {
  for (const key of keys) (collection.set ?? collection.add).call(collection, key, 1);
  return collection;
}

/** One call for each of n keys, which are already stored unless the method stores them. */
const perKey = (Class, method) => ({
  amortized: true,
  largest: Class === ProbingTable ? 1024 : 256,
  prepare(n, random) {
    const keys = numbers(n).map(() => random.text(5));
    const collection = filled(new Class(), ['set', 'add'].includes(method) ? [] : keys);
    return () => keys.forEach((key) => collection[method](key, 1));
  },
});
const average = (Class, method) => ({ average: perKey(Class, method) });
const chained = (method) => ({
  ...average(HashTable, method),
  worst: {
    largest: 256,
    prepare(n) {
      const table = filled(new HashTable(() => 0), keysOf(n - 1));
      return () => table[method]('absent', 1);
    },
  },
});
const iterating = (Class) => ({
  worst(n) {
    const collection = filled(new Class(), keysOf(n));
    return () => [...collection].length;
  },
});
const onSortedMap = (method) => (n) => {
  const map = filled(new SortedArrayMap(), keysOf(n));
  return () => map[method]('0', 1);
};

export default {
  hashBySum: { worst: (n) => hashBySum.bind(null, 'a'.repeat(n)) },
  hashText: { worst: (n) => hashText.bind(null, 'a'.repeat(n)) },
  slotFor: { worst: (n) => slotFor.bind(null, -n, n) },
  spreadKeys: { worst: { sizes, prepare: (n) => spreadKeys.bind(null, keysOf(n), n, hashText) } },
  'HashTable.get': chained('get'),
  'HashTable.has': chained('has'),
  'HashTable.set': chained('set'),
  'HashTable.delete': chained('delete'),
  'HashTable.iterator': iterating(HashTable),
  'ProbingTable.get': average(ProbingTable, 'get'),
  'ProbingTable.set': average(ProbingTable, 'set'),
  'ProbingTable.delete': average(ProbingTable, 'delete'),
  'HashSet.add': average(HashSet, 'add'),
  'HashSet.has': average(HashSet, 'has'),
  'HashSet.delete': average(HashSet, 'delete'),
  'HashSet.iterator': iterating(HashSet),
  'InsertionOrderedMap.get': average(InsertionOrderedMap, 'get'),
  'InsertionOrderedMap.set': average(InsertionOrderedMap, 'set'),
  'InsertionOrderedMap.iterator': iterating(InsertionOrderedMap),
  'SortedArrayMap.get': { worst: onSortedMap('get') },
  'SortedArrayMap.set': { worst: onSortedMap('set'), amortized: perKey(SortedArrayMap, 'set') },
  'SortedArrayMap.iterator': iterating(SortedArrayMap),
  deleteProbed: {
    best: (n) => deleteProbed.bind(null, [...numbers(n), null], n - 1),
    worst: (n) => deleteProbed.bind(null, [...numbers(n).map((each) => each * (n + 1)), null], 0),
  },
  countSquaresVisited: {
    average: (n) =>
      countSquaresVisited.bind(
        null,
        numbers(n).map((row) => [1000 + row, 0]),
      ),
  },
  isRenaming: { average: (n) => isRenaming.bind(null, keysOf(n), keysOf(n)) },
  twoSumByPairs: { worst: (n) => twoSumByPairs.bind(null, numbers(n), -1) },
  twoSumByList: { worst: (n) => twoSumByList.bind(null, numbers(n), -1) },
  twoSumByMap: { average: (n) => twoSumByMap.bind(null, numbers(n), -1) },
  mostCommonWord: { average: (n) => mostCommonWord.bind(null, keysOf(n)) },
  runningTally: { average: (n) => runningTally.bind(null, keysOf(n)) },
  groupByKey: {
    average: (n) =>
      groupByKey.bind(
        null,
        numbers(n).map((each) => [each >> 1, each]),
      ),
  },
  anagramGroups: {
    average: {
      largest: 1024,
      prepare: (n, random) =>
        anagramGroups.bind(
          null,
          numbers(n).map(() => random.text(5)),
        ),
    },
  },
  countPairsApart: { average: (n) => countPairsApart.bind(null, numbers(n), 1) },
} satisfies CostInputs;

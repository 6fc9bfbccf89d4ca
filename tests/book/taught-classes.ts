import type { Growth } from '../../src/engine/measure/growth.ts';

/** The worst case's time, with the typical time or the extra space where the section dwells on that too. */
export type Taught = Growth | { worst: Growth; typical?: Growth; space?: Growth };

/**
 * By chapter and example: what Measure starts with, and the class that the section teaches for it.
 * Every size grows as n, a grid is n by n, and a graph has V + E = n.
 */
export const TAUGHT_CLASSES: Record<string, Record<string, Record<string, Taught>>> = {
  arrays: {
    'two-arrangements': { readFromNotes: 'n' },
    'bird-list': { insertUnique: 'n' },
  },
  searching: {
    'repair-list': { searchOrdered: 'n' },
    'find-ticket': { binarySearch: 'log n' },
    'count-copies': { firstMatch: 'log n' },
  },
  'big-o': {
    'measure-spread': { spreadByScanning: 'n' },
    halvings: { countHalvings: 'log n' },
    'average-price': { averagePrice: 'n' },
    'juice-bar': { listLayerings: 'exponential' },
  },
  'quadratic-time': {
    'count-bubble-steps': { sortAndCount: 'n²' },
    'pairs-or-flags': { hasDuplicateByPairs: 'n²' },
  },
  'constant-factors': {
    'count-selection-steps': { sortAndCount: 'n²' },
    'thin-a-recording': { everyOtherByTesting: 'n' },
  },
  'average-case': {
    'tally-the-work': { tallyInsertionSort: 'n²' },
    'ties-on-the-board': { insertionSortBy: 'n²' },
    'random-albums': { tallyInsertionSort: 'n²' },
  },
  'hash-tables': {
    'fullest-slot': { hashText: 'n' },
    'price-list': { 'HashTable.set': '1', 'HashTable.get': '1', 'HashTable.delete': '1' },
    'three-orders': { 'SortedArrayMap.set': 'n', 'SortedArrayMap.get': 'log n' },
    'same-fabric': { twoSumByMap: 'n' },
  },
  'stacks-and-queues': {
    'point-at-the-fault': { checkBrackets: 'n' },
    uploads: { runJobs: 'n' },
  },
  recursion: {
    'missed-base-case': { factorial: 'n' },
    'folder-sizes': { folderSize: { worst: 'n', space: 'n' } },
    'endless-backup': { folderSizeWithStack: { worst: 'n', space: 'n' } },
    'count-the-calls': { twoCalls: { worst: 'exponential', space: 'n' } },
  },
  'dynamic-programming': {
    'count-fibonacci-calls': { shoots: 'exponential' },
    'fibonacci-rounding': { fibonacciTwoVariables: { worst: 'n', space: '1' } },
    'warehouse-routes': { gridPathsByTable: 'n²' },
    'pack-the-balloon': { knapsackItems: { worst: 'n²', space: 'n²' } },
    'island-hops': { fewestJumpsGreedy: { worst: 'n', space: '1' } },
  },
  'divide-and-conquer': {
    'endless-swap': { partitionFromEnds: 'n' },
    'giant-pumpkin': { quicksort: 'n log n' },
    'delivery-times': { medianBySelection: 'n' },
    sightings: { mergeSortBy: { worst: 'n log n', space: 'n' } },
  },
  'linked-lists': {
    'bus-route': {
      'LinkedList.read': 'n',
      'LinkedList.indexOf': 'n',
      'LinkedList.insertAt': 'n',
      'LinkedList.deleteAt': 'n',
    },
    'through-track': { 'LinkedQueue.enqueue': '1', 'LinkedQueue.dequeue': '1' },
    'sum-race': { sumList: 'n' },
  },
  trees: {
    'name-the-shape': { isCompleteTree: 'n' },
    'heights-by-order': { searchTreeFrom: { worst: 'n²', typical: 'n log n' } },
    'empty-the-harbor': { treeDelete: { worst: 'n', typical: 'log n' } },
    'nursery-catalog': { inOrderValues: 'n' },
    'five-orders': { avlTreeFrom: 'n log n' },
    'oven-timers': { 'PriorityQueue.push': 'log n', 'PriorityQueue.pop': 'log n', 'PriorityQueue.peek': '1' },
  },
  graphs: {
    'four-forms': { neighborsInEdgeList: 'n' },
    introductions: { breadthFirstDistances: 'n' },
    recalculate: { iterateDepthFirst: 'n' },
    'van-routes': { cheapestPath: 'n log n' },
    'two-databases': { friendsByIndex: 'n log n' },
  },
  space: {
    'ten-seconds': { halveRecursively: { worst: 'n', space: 'n' } },
    benchmark: { hasDuplicateByPairs: 'n²' },
  },
  'array-internals': {
    hover: { 'DynamicArray.push': '1', 'DynamicArray.pop': '1' },
  },
  'two-pointers': {
    'tidy-the-log': { removeValueInPlace: { worst: 'n', space: '1' } },
    'four-rotations': { rotateByReversals: { worst: 'n', space: '1' } },
    'pairs-or-values': { threeSum: 'n²' },
    'grade-the-crate': { sortDutchFlag: 'n' },
    'three-ways-to-fill': { trappedWaterByStack: { worst: 'n', space: 'n' } },
  },
  subarrays: {
    'the-shoebox': { longestConsecutiveBySet: { worst: 'n', space: 'n' } },
    'river-diary': { windowMaxima: { worst: 'n', space: 'n' } },
    'tram-questions': { countSubarraysWithSum: { worst: 'n', space: 'n' } },
    'best-booking': { maxSubarrayKadane: { worst: 'n', space: '1' } },
  },
  'order-and-rank': {
    'freezer-log': { searchRotated: 'log n' },
    'strongest-gusts': { largestOfStream: 'n log n' },
    'two-tanks': { medianOfTwoByCut: 'log n' },
    'booklet-disorder': { countInversionsByShifting: 'n²' },
  },
  matrices: {
    'every-small-lawn': { spiralOrder: 'n²' },
    'blank-canvas': { floodFillBreadthFirst: 'n²' },
    'count-product-misses': { alongRows: 'n³' },
    'edit-then-bill': { compressedTimesVector: 'n' },
  },
  buffers: {
    storm: { 'RingBuffer.enqueue': '1', 'RingBuffer.dequeue': '1' },
    'two-tunes': { 'PooledStacks.push': '1', 'PooledStacks.pop': '1' },
  },
  randomness: {
    'same-seed': { shuffleInPlace: 'n' },
    'camera-nights': { reservoirSample: 'n' },
    'flash-cards': { 'RandomSet.add': '1', 'RandomSet.delete': '1', 'RandomSet.pick': '1' },
  },
  'range-queries': {
    orchard: {
      'FenwickTree.add': 'log n',
      'FenwickTree.prefixSum': 'log n',
      'FenwickTree.rangeSum': 'log n',
    },
    canal: { 'SegmentTree.query': 'log n', 'SegmentTree.set': 'log n' },
  },
  strings: {
    groceries: { 'Trie.add': 'n', 'Trie.has': 'n', 'Trie.hasPrefix': 'n', 'Trie.delete': 'n' },
    'tune-archive': { suffixArrayByDoubling: 'n log² n' },
  },
  interviews: {
    'test-the-shelf': { disorderSpan: { worst: 'n', space: '1' } },
  },
};

/** The same for the code outside the chapters, by its file in `content/`. */
export const STANDALONE_CLASSES: Record<string, Record<string, Taught>> = {
  welcome: { withoutRepeats: 'n²' },
  playground: { sumOf: 'n' },
};

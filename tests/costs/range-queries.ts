import {
  FenwickTree,
  lowestSetBit,
  OpenStretches,
  PrefixTotals,
  RangeAdder,
  requireIndexBelow,
  requireRangeWithin,
  ScannedTotals,
  SegmentTree,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const filled = (n, value) => new Array(n).fill(value);
const ones = (n) => filled(n, 1);
const minimums = (n) => new SegmentTree(ones(n), Math.min, Infinity);
const call = (subject, method, ...args) => subject[method].bind(subject, ...args);

export default {
  requireIndexBelow: { worst: (n) => requireIndexBelow.bind(null, 0, n) },
  requireRangeWithin: { worst: (n) => requireRangeWithin.bind(null, 0, n - 1, n) },
  lowestSetBit: { worst: (n) => lowestSetBit.bind(null, n) },
  'ScannedTotals.add': { worst: (n) => call(new ScannedTotals(ones(n)), 'add', 0, 1) },
  'ScannedTotals.rangeSum': { worst: (n) => call(new ScannedTotals(ones(n)), 'rangeSum', 0, n - 1) },
  'PrefixTotals.add': { worst: (n) => call(new PrefixTotals(ones(n)), 'add', 0, 1) },
  'PrefixTotals.rangeSum': { worst: (n) => call(new PrefixTotals(ones(n)), 'rangeSum', 0, n - 1) },
  'FenwickTree.constructor': {
    worst: { prepare: (n) => ((values) => new FenwickTree(values)).bind(null, ones(n)), largest: 512 },
  },
  'FenwickTree.add': { worst: (n) => call(new FenwickTree(ones(n)), 'add', 0, 1) },
  'FenwickTree.prefixSum': { worst: (n) => call(new FenwickTree(ones(n)), 'prefixSum', n - 1) },
  'FenwickTree.rangeSum': { worst: (n) => call(new FenwickTree(ones(n)), 'rangeSum', n / 2 - 1, n - 2) },
  'RangeAdder.addToRange': { worst: (n) => call(new RangeAdder(n), 'addToRange', 0, 1, 5) },
  'RangeAdder.get': { worst: (n) => call(new RangeAdder(n), 'get', n - 2) },
  'SegmentTree.constructor': {
    worst: {
      prepare: (n) => ((values) => new SegmentTree(values, Math.min, Infinity)).bind(null, ones(n)),
      largest: 512,
    },
  },
  'SegmentTree.set': { worst: (n) => call(minimums(n), 'set', 0, 0) },
  'SegmentTree.query': { worst: (n) => call(minimums(n), 'query', 1, n - 2) },
  'OpenStretches.set': { worst: (n) => call(new OpenStretches(filled(n, true)), 'set', 0, false) },
  'OpenStretches.longest': { worst: (n) => call(new OpenStretches(filled(n, true)), 'longest', 1, n - 2) },
} satisfies CostInputs;

import { FenwickTree, SegmentTree, lowestSetBit } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { range } from '../support/properties.ts';
import { altered, pageOf } from '../support/prose.ts';

const fenwick = pageOf('range-queries/fenwick-trees');
const segments = pageOf('range-queries/segment-trees');

const { crates } = fenwick.figure('prefixes-go-stale').input;
const { bridges } = segments.figure('segment-build').input;
const rows = range(crates.length, 1);

/** The positions that a prefix sum reads. */
const endsOf = (count) => (count > 0 ? [count, ...endsOf(count - lowestSetBit(count))] : []);
const inPowers = (count) => endsOf(count).map(lowestSetBit).toReversed();

/** A tree of n values that has counted its cells and the calls of its worst query. */
function afterWorstQuery(n) {
  const Counting = altered(
    'SegmentTree.#collect',
    'if (high < from',
    'this.calls++; this.cells = this.#nodes.length; if (high < from',
  );
  const counting = Object.assign(new Counting(range(n), Math.min, Infinity), { calls: 0 });
  counting.query(1, n - 2);
  return counting;
}

test('a change at row 3 spoils most prefix sums, and one at row 1 spoils all', () => {
  expect(fenwick.figure('prefixes-go-stale').counts.writes).toBeGreaterThan(crates.length / 2);
  expect(fenwick.figure('prefixes-go-stale', { row: 1 }).counts.writes).toBe(crates.length);
});

test('lowest set bits split a count into powers of two', () => {
  expect(inPowers(5)).toEqual([4, 1]);
  expect(inPowers(6)).toEqual([4, 2]);
  expect(inPowers(7)).toEqual([4, 2, 1]);
});

test('the prefixes of eight rows use only eight different blocks', () => {
  expect(new Set(rows.flatMap(endsOf)).size).toBe(8);
});

test('a prefix sum takes one block for each set bit', () => {
  for (const count of rows) {
    expect(fenwick.figure('fenwick-prefix', { count }).counts.blocks).toBe(endsOf(count).length);
  }
});

test('no prefix of a million rows takes more than 19 blocks', () => {
  expect(range(1_000_000, 1).reduce((most, count) => Math.max(most, endsOf(count).length), 0)).toBe(19);
});

test('rows 3 to 6 are the first six without the first two', () => {
  const tree = new FenwickTree(crates);
  expect(tree.rangeSum(2, 5)).toBe(tree.prefixSum(6) - tree.prefixSum(2));
});

test('the first 13 rows are blocks of 8, 4 and 1, which end at 8, 12 and 13', () => {
  expect(inPowers(13)).toEqual([8, 4, 1]);
  expect(endsOf(13)).toEqual([13, 12, 8]);
});

test('a change to the first row takes the most turns', () => {
  const turns = rows.map((row) => fenwick.figure('fenwick-add', { row }).counts.blocks);
  expect([turns[0], Math.max(...turns)]).toEqual([4, Math.log2(crates.length) + 1]);
});

test('the plain designs are level, and a Fenwick tree is slowest on eight rows but far ahead on a thousand', async () => {
  const { plainArray, allPrefixes, fenwickTree } = await fenwick.stepsIn('busy-day');
  expect(plainArray[1024] / allPrefixes[1024]).toBeCloseTo(1, 1);
  expect(fenwickTree[8]).toBeGreaterThan(Math.max(plainArray[8], allPrefixes[8]));
  expect(plainArray[1024] / fenwickTree[1024]).toBeGreaterThan(10);
});

test('the block of bridges 4 and 5 stores 72', () => {
  expect(new SegmentTree(bridges, Math.min, Infinity).query(4, 5)).toBe(72);
});

test('a segment tree of 1,025 values needs 4,096 cells', () => {
  expect(afterWorstQuery(1025).cells).toBe(4096);
});

test('the worst query saves nothing on eight bridges, and makes about 80 calls on a million', () => {
  expect(afterWorstQuery(bridges.length).calls).toBeGreaterThanOrEqual(bridges.length - 2);
  expect(afterWorstQuery(2 ** 20).calls).toBeCloseTo(80, -1);
});

test('combining a node with the new reading leaves a stale 61 at the root', () => {
  const { input, last } = segments.figure('segment-set');
  const Shortcut = altered(
    'SegmentTree.set',
    'this.#recompute(node);',
    'this.#nodes[node] = this.#combine(this.#nodes[node], value);',
  );
  const stale = new Shortcut(bridges, Math.min, Infinity);
  stale.set(input.index, input.value);
  expect(stale.query(0, 7)).toBe(61);
  expect(last('tree.#nodes[1]')).not.toBe(61);
});

test('only the last of the four trees gives a wrong answer', async () => {
  const answers = (await segments.example('canal')).map((line) => line.split(': ')[1]);
  expect(answers).toEqual(['72', '160', 'BCDEFG', '0']);
});

test('a Fenwick tree takes about half the steps of a segment tree', async () => {
  const { segmentTree, fenwickTree } = await segments.stepsIn('three-ways');
  expect(segmentTree[1024] / fenwickTree[1024]).toBeCloseTo(2, 0);
});

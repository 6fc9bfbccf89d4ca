import { halvedCopy } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { range } from '../../src/engine/random.ts';
import { pageOf } from '../support/prose.ts';

const memory = pageOf('space/auxiliary-space');
const tradeOffs = pageOf('space/trade-offs');

const spaceOf = ({ cells, depth }) => cells + depth;

test('a copy takes a new cell for each sample', () => {
  const { input, counts } = memory.figure('copying');
  expect(counts['new cells']).toBe(input.samples.length);
});

test('halving in place gives the same result as the copy', () => {
  const { samples } = memory.figure('copying').input;
  expect(memory.figure('overwriting').last('samples')).toEqual(halvedCopy(samples));
});

test('the preview of a take of 40 begins at 20', () => {
  expect(halvedCopy([40])).toEqual([20]);
});

test('halving one by one has n + 1 unfinished calls', () => {
  const { input, counts } = memory.figure('hidden-frames');
  expect(counts['frames at the peak']).toBe(input.samples.length + 1);
});

test('only the one-by-one recursion overflows on ten seconds of sound', async () => {
  const lines = await memory.example('ten-seconds');
  expect(lines.filter((line) => !line.endsWith('finished'))).toEqual(['halveRecursively: stack overflow']);
});

test('the tallest stack of the splitting calls has 7, 3, 1 and no samples', () => {
  expect(memory.figure('splitting-frames').watch('high - low + 1').slice(1, 5)).toEqual([7, 3, 1, 0]);
});

test('doubling adds one frame to splitting, while one by one takes the space of a copy', async () => {
  const { halvedCopy: copy, halveRecursively, halveBySplitting } = await memory.plot('four-ways');
  for (const { n, depth } of halveBySplitting) expect(depth).toBe(Math.log2(n) + 2);
  halveRecursively.forEach((point, index) => expect(spaceOf(copy[index]) - spaceOf(point)).toBe(1));
});

test('checking every pair makes n(n − 1)/2 comparisons', () => {
  const n = 8;
  const { counts } = pageOf('quadratic-time/finding-duplicates').figure('every-pair', { items: range(n) });
  expect(counts.comparisons).toBe((n * (n - 1)) / 2);
});

test('checking by blocks makes the passes and lookups that the table works out', () => {
  const n = 8;
  for (const room of [1, 2, 4, 8]) {
    const { counts } = tradeOffs.figure('by-blocks', { items: range(n), room });
    expect(counts).toEqual({ passes: n / room, lookups: (n * (n / room + 1)) / 2 });
  }
});

test('the blocks figure has the same entries, in an order that needs a second pass', () => {
  const { input, counts } = tradeOffs.figure('by-blocks');
  expect(input.items.toSorted()).toEqual(tradeOffs.figure('by-set').input.items.toSorted());
  expect(counts.passes).toBe(2);
});

test('the way with the fewest steps takes the most room', async () => {
  const ways = Object.values(await tradeOffs.plot('three-ways'));
  const [byPairs, bySorting, bySet] = ways.map((points) => points.find(({ n }) => n === 1024));
  const ranked = (cost) => [byPairs, bySorting, bySet].toSorted((a, b) => cost(a) - cost(b));
  expect(ranked(({ steps }) => steps)).toEqual([bySet, bySorting, byPairs]);
  expect(ranked(spaceOf)).toEqual([byPairs, bySorting, bySet]);
});

test('sorting five million bands takes about 200 million steps', async () => {
  const { hasDuplicateBySorting } = await tradeOffs.stepsIn('three-ways');
  const nLogN = (n) => n * Math.log2(n);
  const steps = (hasDuplicateBySorting[1024] / nLogN(1024)) * nLogN(5e6);
  expect(steps / 1e8).toBeCloseTo(2, 0);
});

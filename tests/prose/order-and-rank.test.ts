import {
  kthLargestByHeap,
  medianOfTwoByCut,
  medianOfTwoByMerging,
  mergeAndCount,
  mergeSorted,
} from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { readText } from '../../src/book/files.ts';
import { ascending, range } from '../support/properties.ts';
import { altered, defined, distinct, pageOf } from '../support/prose.ts';

const rotated = pageOf('order-and-rank/rotated-search');
const topK = pageOf('order-and-rank/top-k');
const median = pageOf('order-and-rank/median-of-two');
const inversions = pageOf('order-and-rank/inversions');

test('binary search loses the target in the rotated log, and the rotated search loses nothing', async () => {
  const [byBinary, byRotated] = await rotated.example('freezer-log');
  expect(byBinary).toContain(String(rotated.figure('search-rotated').input.target));
  expect(byRotated).not.toMatch(/\d/);
});

test('a strict test for the ordered half misses the second of two items', () => {
  const strict = altered('belongsLeft', 'first <= center', 'first < center', 'searchRotated');
  expect(strict([90, 12], 12)).toBe(-1);
});

test('a search among equal items drops two cells a turn', () => {
  expect(rotated.figure('rotated-duplicates', { items: new Array(10).fill(40) }).counts.turns).toBe(5);
});

test('the heap lets in the first three gusts, and never stores the 49', () => {
  const heaps = topK.figure('heap-of-three').watch('[...kept]');
  expect(ascending(heaps.find((heap) => heap.length === 3))).toEqual([38, 41, 67]);
  expect(heaps.flat()).not.toContain(49);
});

test('a max-heap throws out the strong gusts and keeps the weak', () => {
  const { gusts, k } = topK.figure('heap-of-three').input;
  const withMaxHeap = altered('largestOfStream', 'a - b', 'b - a');
  const roots = range(gusts.length - k + 1, k).map((n) => withMaxHeap(gusts.slice(0, n), k).at(-1));
  expect(distinct(roots)).toEqual([67, 72, 80]);
  expect(ascending(withMaxHeap(gusts, k))).toEqual([38, 41, 80]);
});

test('the root after a replacement is the weakest reading kept', () => {
  expect(kthLargestByHeap([50, 70, 60, 90], 3)).toBe(60);
});

test('the top three of two readings are both of them', async () => {
  const [short] = await topK.example('strongest-gusts', { edits: [['[2, 60, 86_400]', '[2]']] });
  expect(short.match(/\[(.*)\]/)[1].split(',')).toHaveLength(2);
});

test('the median is the seventh of thirteen fish', () => {
  const { first, second } = median.figure('search-for-a-cut').input;
  const all = mergeSorted(first, second);
  expect(all).toHaveLength(13);
  expect(all.indexOf(medianOfTwoByCut(first, second))).toBe(6);
});

test('seven fish are heavier than the average of the two medians', () => {
  const { first, second } = median.figure('search-for-a-cut').input;
  const average = (medianOfTwoByMerging(first, []) + medianOfTwoByMerging(second, [])) / 2;
  expect(average).toBe(32.5);
  expect(mergeSorted(first, second).filter((fish) => fish > average)).toHaveLength(7);
});

test('the search takes two fish from the small tank, then none, then one', () => {
  expect(distinct(median.figure('search-for-a-cut').watch('cut'))).toEqual([2, 0, 1]);
});

test('the first cut has 36 in the lower half and leaves out 35', () => {
  const [first] = defined(median.figure('search-for-a-cut').watch('{ cut, otherCut, before, otherAfter }'));
  expect(first).toEqual({ cut: 2, otherCut: 5, before: 36, otherAfter: 35 });
});

test('two empty lists would have a median of NaN without the guard', () => {
  expect(altered('medianOfTwoByCut', 'total === 0', 'false')([], [])).toBeNaN();
});

test('five fish take at most three tries', () => {
  // Sliding the five fish along the longer list brings each of the six cuts in turn.
  const slid = range(12).map((from) => ({ first: range(5, from), second: range(8, 4) }));
  const tries = slid.map((lists) => median.figure('search-for-a-cut', lists).counts['cuts tried']);
  expect(Math.max(...tries)).toBe(3);
});

test('the merge figure starts from the sorted halves of the booklet', () => {
  const { items } = inversions.figure('inversions-by-pairs').input;
  const [left, right] = [items.slice(0, 4), items.slice(4)].map(ascending);
  expect(inversions.figure('merge-and-count').input).toEqual({ left, right });
});

test('the right-hand pages jump ahead of three, two, two and one', () => {
  const { left, right } = inversions.figure('merge-and-count').input;
  expect(right.map((page) => mergeAndCount(left, [page]).inversions)).toEqual([3, 2, 2, 1]);
});

test('adding one for each jump finds only four inversions', () => {
  const { left, right } = inversions.figure('merge-and-count').input;
  const oneByOne = altered('mergeAndCount', 'inversions += left.length - nextLeft', 'inversions++');
  expect(oneByOne(left, right).inversions).toBe(4);
});

test('a strict merge still sorts, but counts two pairs of equal pages', () => {
  const correct = mergeAndCount([2, 5, 5], [1, 5]);
  const strict = altered('mergeAndCount', '<= right', '< right')([2, 5, 5], [1, 5]);
  expect(correct.inversions).toBe(3);
  expect(strict.sorted).toEqual(correct.sorted);
  expect(strict.inversions - correct.inversions).toBe(2);
});

test('a running median takes at most five heap operations for each reading', () => {
  const source = readText('src/dsa/order-and-rank/solutions/running-medians.ts');
  expect(source.match(/(lower|upper)\.(push|pop)/g)).toHaveLength(5);
});

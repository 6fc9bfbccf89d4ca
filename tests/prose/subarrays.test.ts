import {
  buildPrefixSums,
  countSubarraysWithSum,
  maxSubarrayKadane,
  missingBySum,
  missingByXor,
} from 'stepwise-dsa';
import { describe, expect, test } from 'vitest';
import { subarraysOf } from '../dsa/subarrays/oracles.ts';
import { altered, pageOf } from '../support/prose.ts';
import { range, sum } from '../support/properties.ts';

const endsWithSum = (items, target) =>
  subarraysOf(items)
    .filter((each) => each.sum === target)
    .map(({ from, to }) => [from, to]);

describe('a single pass', () => {
  const { figure } = pageOf('subarrays/single-pass');

  test('a minimum that starts at 0 reports an issue 0', () => {
    const fromZero = altered('minMaxByScanning', 'let min = items[0]', 'let min = 0');
    expect(fromZero(figure('min-and-max').input.items)[0]).toBe(0);
  });

  test.each([1, 2, 7, 8])('%i rising items take 2(n − 1) comparisons singly and ⌈3n/2⌉ − 2 in pairs', (n) => {
    const rising = { items: range(n) };
    expect(figure('min-and-max-by-scanning', rising).counts.comparisons).toBe(2 * (n - 1));
    expect(figure('min-and-max', rising).counts.comparisons).toBe(Math.ceil(1.5 * n) - 2);
  });

  test('a full box adds up to 45', () => {
    expect(figure('missing-by-sum').watch('remaining')[1]).toBe(45);
  });

  test('a second copy of an issue misleads both the sum and the XOR', () => {
    const { items } = figure('missing-by-sum').input;
    for (const find of [missingBySum, missingByXor]) expect(find([...items, 6])).not.toBe(find(items));
  });

  test('the walk from 5 ends at 9', () => {
    expect(figure('run-by-set').last('start === 5 ? start + length - 1 : undefined')).toBe(9);
  });
});

describe('sliding windows', () => {
  const { figure } = pageOf('subarrays/sliding-window');

  test('the 18 moves the left end four times, and the third move gives the best window', () => {
    const { watch, last } = figure('shortest-window');
    const shrinks = watch('({ entered: items[right], left })')
      .filter((frame) => frame?.entered === 18)
      .slice(1);
    expect(shrinks).toHaveLength(4);
    expect(shrinks[2].left).toBe(last('result')[0]);
  });

  test('with a target of 20, a window of only the 15 takes in the 6', () => {
    const frames = figure('shortest-window', { target: 20 }).watch('[items.slice(left, right + 1), sum]');
    expect(frames[3]).toEqual([[15], 15]);
    expect(frames[4]).toEqual([[15, 6], 21]);
  });

  test('one window for each right end finds only two in [0, 1, 0]', () => {
    const onePerEnd = altered('windowsWithSum', 'if (items[start] !== 0) break;', 'break;');
    expect(onePerEnd([0, 1, 0], 1)).toHaveLength(2);
  });

  test('a negative item hides the 3 that stands alone from both searches', () => {
    const mixed = [1, -1, 3];
    const unchecked = (name) => altered(name, 'checkWindowItems(items);', '')(mixed, 3);
    expect(endsWithSum(mixed, 3)).toContainEqual([2, 2]);
    expect(unchecked('windowsWithSum')).toEqual([[0, 2]]);
    expect(unchecked('shortestWindowReaching')).toEqual([0, 2]);
  });
});

describe('prefix sums', () => {
  test('6 are aboard after stop 5, where more than one stretch that gains 3 ends', () => {
    const { items, target } = pageOf('subarrays/prefix-sums').figure('count-subarrays').input;
    const aboard = buildPrefixSums(items)[6];
    expect([aboard, aboard - target]).toEqual([6, 3]);
    expect(endsWithSum(items, target).filter(([, to]) => to === 5).length).toBeGreaterThan(1);
  });

  test('an empty map loses the two subarrays of three that start at index 0', () => {
    const items = [3, -3, 3];
    const emptyMap = altered('countSubarraysWithSum', 'new Map([[0, 1]])', 'new Map()');
    expect(buildPrefixSums(items).slice(1)).toEqual([3, 0, 3]);
    expect(countSubarraysWithSum(items, 3)).toBe(3);
    expect(emptyMap(items, 3)).toBe(1);
    expect(endsWithSum(items, 3).filter(([from]) => from === 0)).toHaveLength(2);
  });
});

describe('the maximum subarray', () => {
  const { figure } = pageOf('subarrays/maximum-subarray');
  const { items } = figure('kadane').input;

  test('the best stretch without a losing day makes 5, as the whole fair does', () => {
    const withoutLoss = subarraysOf(items).filter(({ part }) => part.every((profit) => profit >= 0));
    expect([Math.max(...withoutLoss.map((each) => each.sum)), sum(items)]).toEqual([5, 5]);
  });

  test('the best booking runs from the 4 to the 5', () => {
    const { from, to } = maxSubarrayKadane(items);
    expect(items.slice(from, to + 1)).toEqual([4, -1, 5]);
  });

  test('the recounting figure shows the first five days', () => {
    expect(figure('recount-bookings').input.items).toEqual(items.slice(0, 5));
  });

  test('recounting a year takes eight million additions', () => {
    const additionsFor = (n) => sum(range(n).map((extra) => (extra + 1) * (n - extra)));
    const { input, counts } = figure('recount-bookings');
    expect(counts.additions).toBe(additionsFor(input.items.length));
    expect(Math.round(additionsFor(365) / 1e6)).toBe(8);
  });

  test('row 3 is ahead of row 0 by 2 in every column', () => {
    const row = (start) => subarraysOf(items).filter(({ from, to }) => from === start && to >= 3);
    expect(row(3).map((each, column) => each.sum - row(0)[column].sum)).toEqual([2, 2, 2, 2, 2]);
  });

  test('the stretch meets the -7 with 5 in hand, falls to -2, and starts again a day later', () => {
    const days = figure('kadane').watch('({ from, to, sum })').filter(Boolean);
    const loss = items.indexOf(-7);
    const on = (day) => days.find(({ to }) => to === day);
    expect(on(loss - 1)).toMatchObject({ from: 0, sum: 5 });
    expect(on(loss)).toMatchObject({ from: 0, sum: -2 });
    expect(on(loss + 1).from).toBe(loss + 1);
  });

  test('a sum that has fallen to 1 is still extended', () => {
    const sums = figure('kadane', { items: [6, -4, -1, 3, -9, 2] }).watch('sum');
    expect(sums.slice(3, 5)).toEqual([1, 4]);
  });

  test('a version that starts from 0 answers 0 for a washout, which none of the six bookings makes', () => {
    const washout = [-4, -2, -6];
    let [running, record] = [0, 0];
    for (const profit of washout) {
      running = Math.max(running + profit, 0);
      record = Math.max(record, running);
    }
    expect(record).toBe(0);
    expect(subarraysOf(washout)).toHaveLength(6);
    expect(endsWithSum(washout, record)).toEqual([]);
  });
});

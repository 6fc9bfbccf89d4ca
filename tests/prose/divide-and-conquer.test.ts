import {
  mergeSort,
  mergeSorted,
  partitionByScan,
  partitionFromEnds,
  percentileBySelection,
  trimmedTotal,
} from 'stepwise-dsa';
import { describe, expect, test } from 'vitest';
import { ascending } from '../support/properties.ts';
import { altered, defined, distinct, libraryWith, pageOf } from '../support/prose.ts';

/** Partitions a copy of a whole array. */
function partitioned(partition, items) {
  const row = [...items];
  return { split: partition(row, 0, row.length - 1), row };
}

describe('partitioning', () => {
  const { figure, example } = pageOf('divide-and-conquer/partitioning');
  const { items } = figure('partition-from-ends').input;
  const { split, row } = partitioned(partitionFromEnds, items);

  test('18 lands where a full sort would put it', () => {
    expect([row[split], ascending(items)[split]]).toEqual([18, 18]);
  });

  test('stopping a turn early puts the pivot at index 3 and the 14 at the far end', () => {
    const early = partitioned(altered('partitionFromEnds', 'left <= right', 'left < right'), items);
    expect([early.split, early.row.at(-1)]).toEqual([3, 14]);
  });

  test('the heaviest pivot stays at the end', () => {
    expect(partitioned(partitionFromEnds, ascending(items)).split).toBe(items.length - 1);
  });

  test('the suitcases come out the same without the two lines after the swap', async () => {
    const [suitcases] = await example('endless-swap', {
      edits: [['return turns;', 'swap(items, left, items.length - 1); return items.join();']],
    });
    expect(suitcases).toContain(row.join());
  });

  test('stepping over ties leaves equal items all on one side', () => {
    const overTies = altered('partitionFromEnds', 'items[left] < pivot', 'items[left] <= pivot');
    expect(partitioned(overTies, [2, 2, 2, 2, 2]).split).toBe(4);
  });

  test('the scan swaps the 14 with the 31, the first of two heavy suitcases', () => {
    const { watch } = figure('partition-by-scan');
    const turn = watch('items[index]').indexOf(14);
    const [before, after] = watch('items.slice(0, 4)').slice(turn);
    expect(before).toEqual([9, 31, 23, 14]);
    expect(after).toEqual([9, 14, 23, 31]);
    expect(watch('[items[boundary], index - boundary]')[turn]).toEqual([31, 2]);
  });

  test('the scan puts the pivot at the same index, and the rest differently', () => {
    const scanned = partitioned(partitionByScan, items);
    expect(scanned.split).toBe(split);
    expect(scanned.row).not.toEqual(row);
  });

  test('the scan swaps once for the pivot and once for every light item', () => {
    const lighter = items.filter((item) => item < items.at(-1));
    expect(figure('partition-by-scan').counts.swaps).toBe(lighter.length + 1);
  });

  test('the scan cuts equal items at index 0', () => {
    expect(partitioned(partitionByScan, [5, 5, 5, 5, 5]).split).toBe(0);
  });
});

describe('quicksort', () => {
  const { figure, example, plot } = pageOf('divide-and-conquer/quicksort');

  test('the two quicksorts cost about the same, and insertion sort wins only on a few items', async () => {
    const [insertion, byLast, byChance] = Object.values(await plot('three-sorts'));
    expect(byChance.at(-1).steps / byLast.at(-1).steps).toBeCloseTo(1, 0);
    for (const points of [byLast, byChance]) {
      const ratios = insertion.map(({ steps }, index) => steps / points[index].steps);
      expect(ratios[0]).toBeLessThan(1);
      expect(ratios.at(-1)).toBeGreaterThan(1);
      expect(ratios).toEqual(ascending(ratios));
    }
  });

  test('partitioning 5, 5, 3 carries the first 5 past the second', () => {
    const [first, second, pivot] = [5, 5, 3].map((weight) => Object(weight));
    const { row } = partitioned(partitionFromEnds, [first, second, pivot]);
    expect(row.indexOf(first)).toBeGreaterThan(row.indexOf(second));
  });

  test('the seven pumpkins hide a sort as text, and a giant gives it away', async () => {
    const { items } = figure('quicksort').input;
    expect(items.toSorted()).toEqual(ascending(items));
    const [asText, asNumbers] = (await example('giant-pumpkin')).map((line) => line.match(/\d+/g));
    expect(asText).not.toEqual(asNumbers);
  });
});

describe('quickselect', () => {
  const { figure, example } = pageOf('divide-and-conquer/quickselect');
  const { input, watch, last } = figure('quickselect');
  const { items, rank } = input;
  const sorted = ascending(items);

  test('the pivots land at 6 and then at 2, where 19, 22 and 24 drop out', () => {
    expect(distinct(watch('split')).slice(0, 2)).toEqual([6, 2]);
    expect(distinct(watch('high'))[1]).toBe(5);
    expect(distinct(watch('low'))[1]).toBe(3);
    expect(ascending(last('items').slice(0, 3))).toEqual([19, 22, 24]);
  });

  test('selecting leaves the smallest items at the front, but not sorted', () => {
    const after = last('items');
    expect(ascending(after.slice(0, rank))).toEqual(sorted.slice(0, rank));
    expect(after.slice(0, rank + 1)).not.toEqual(sorted.slice(0, rank + 1));
  });

  test('the 0th, 75th and 90th percentiles are the fastest, the seventh and the slowest time', () => {
    const ranks = [0, 75, 90].map((percent) => sorted.indexOf(percentileBySelection(items, percent)));
    expect(ranks).toEqual([0, 6, 8]);
  });

  test('without Math.max, the 0th percentile asks for rank -1', () => {
    expect(() => altered('percentileBySelection', 'Math.max(0, ', '(')(items, 0)).toThrow('rank -1');
  });

  test('only the mean and the 90th percentile follow the slowest delivery', async () => {
    const usual = await example('delivery-times');
    const slower = await example('delivery-times', { edits: [['95', '950']] });
    const changed = slower.filter((line) => !usual.includes(line));
    expect(changed.map((line) => line.split(':')[0])).toEqual(['mean', '90th percentile']);
  });

  test('among equal times, each round of the scan rules out one item', () => {
    const ties = figure('equal-times');
    expect(defined(ties.watch('high - low + 1')).slice(0, ties.counts.calls)).toEqual([9, 8, 7, 6, 5]);
  });

  test('trimming one from each end of three fives leaves 5', () => {
    expect(trimmedTotal([5, 5, 5], 1)).toBe(5);
  });
});

describe('merge sort', () => {
  const { figure, example } = pageOf('divide-and-conquer/merge-sort');
  const { left, right } = figure('merge').input;
  const log = mergeSorted(left, right);

  test('copying in pairs first goes wrong with 41, while 38 is waiting', () => {
    const inPairs = left.flatMap((minute, line) => ascending([minute, right[line]]));
    const fault = inPairs.findIndex((minute, line) => minute !== log[line]);
    expect(inPairs.slice(fault - 1, fault + 1)).toEqual([22, 41]);
    expect(log[fault]).toBe(38);
  });

  test('a merge that forgets the leftovers loses 41 and 50', () => {
    const kept = altered('mergeSorted', 'return merged.concat', 'return merged; merged.concat')(left, right);
    expect(log.slice(kept.length)).toEqual([41, 50]);
  });

  test('a base case for the empty pile alone never ends on one card', () => {
    expect(() => altered('mergeSort', 'items.length <= 1', 'items.length === 0')([1])).toThrow();
  });

  test('the merges make four piles of two, two of four and one of eight, the left half first', () => {
    const { input, watch } = figure('merge-sort');
    const piles = defined(watch('result')).slice(0, -1);
    expect(piles.map((pile) => pile.length)).toEqual([2, 2, 4, 2, 2, 4, 8]);
    expect(piles[2]).toEqual(mergeSort(input.cards.slice(0, 4)));
  });

  test('on cards that are in order, each merge compares only its left pile', () => {
    const cards = mergeSort(figure('merge-sort').input.cards);
    expect(figure('merge-sort', { cards }).counts.comparisons).toBe(
      (cards.length / 2) * Math.log2(cards.length),
    );
  });

  test('taking ties from the right swaps the heron and the coot, and no plain numbers', async () => {
    const stable = await example('sightings');
    const unstable = await example('sightings', { module: libraryWith('mergeBy', '<= keyOf', '< keyOf') });
    expect(stable.filter((line, index) => line !== unstable[index])).toEqual(['15 heron', '15 coot']);
    expect(altered('mergeSorted', '] <= right', '] < right')(left, right)).toEqual(log);
  });
});

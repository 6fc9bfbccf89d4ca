import {
  mergeSort,
  mergeSorted,
  partitionByScan,
  partitionFromEnds,
  percentileBySelection,
  trimmedTotal,
} from 'stepwise-dsa';
import { expect, test } from 'vitest';
import {
  altered,
  defined,
  distinct,
  grouped,
  libraryWith,
  listed,
  ordinal,
  pageOf,
  promptOf,
  word,
} from '../support/prose.ts';
import { ascending, range, sum } from '../support/properties.ts';

/** Partitions a copy of a whole array. */
function partitioned(partition, items) {
  const row = [...items];
  return { split: partition(row, 0, row.length - 1), row };
}

test('partitioning', async () => {
  const { says, figure, example } = pageOf('divide-and-conquer/partitioning');
  const fromEnds = figure('partition-from-ends');
  const { items } = fromEnds.input;
  const { split, row } = partitioned(partitionFromEnds, items);
  const lighter = items.filter((item) => item < items.at(-1)).length;
  says(`${word(lighter)} suitcases are lighter than ${row[split]}`);
  says(`${row[split]} is at index ${split} with the ${word(lighter)} lighter ones`);
  expect(ascending(items)[split]).toBe(row[split]);
  says(`they are ${fromEnds.watch('low')[1]} and ${fromEnds.watch('high')[1]}`);

  const early = partitioned(altered('partitionFromEnds', 'left <= right', 'left < right'), items);
  says(`that is the ${early.row.at(-1)}, at index ${early.split}`);
  says(`puts the pivot at index ${early.split} and sends the ${early.row.at(-1)} to the far end`);
  expect(partitioned(partitionFromEnds, ascending(items)).split).toBe(items.length - 1);

  const [suitcases, ties] = await example('endless-swap', {
    edits: [['return turns;', 'swap(items, left, items.length - 1); return items.join();']],
  });
  expect(suitcases).toContain(row.join());
  says(`gives this version ${ties.split('still going after ')[1]} turns`);
  const overTies = altered('partitionFromEnds', 'items[left] < pivot', 'items[left] <= pivot');
  expect(partitioned(overTies, [2, 2, 2, 2, 2]).split).toBe(4);

  const scan = figure('partition-by-scan');
  const turn = scan.watch('items[index]').indexOf(14);
  const [before, after] = scan.watch('items.slice(0, 4).join(", ")').slice(turn);
  says(`the row begins \`${before}\` and \`boundary\` is on the ${scan.watch('items[boundary]')[turn]}`);
  says(`The swap gives \`${after}\``);
  says(`the same ${word(scan.watch('index - boundary')[turn])} suitcases`);
  expect(partitioned(partitionByScan, items).split).toBe(split);
  expect(partitioned(partitionByScan, items).row).not.toEqual(row);
  says(`took ${word(scan.counts.swaps)} swaps where closing in took ${word(fromEnds.counts.swaps)}`);
  expect(scan.counts.swaps).toBe(lighter + 1);
  const equal = partitioned(partitionByScan, [5, 5, 5, 5, 5]);
  says(`All ${word(equal.row.length - 1 - equal.split)} others end up on one side`);
  says(`a cut at index ${equal.split} leaves`);
});

test('quicksort', async () => {
  const { says, figure, example, plot } = pageOf('divide-and-conquer/quicksort');
  const records = 100_000;
  const pairsOutOfOrder = (records * (records - 1)) / 2 / 2;
  expect(pairsOutOfOrder / 1e9).toBeCloseTo(2.5);
  const rows = Math.round(Math.log2(records));
  says(`${rows} rows of ${grouped(records)}: under ${word(Math.ceil((rows * records) / 1e6))} million`);

  const { items } = figure('quicksort').input;
  const { split, row } = partitioned(partitionFromEnds, items);
  says(`around ${row[split]} takes a single pass`);
  says(`${word(split)} lighter pumpkins and a group of ${word(items.length - 1 - split)} heavier`);
  const { partitions } = figure('quicksort', { items: ascending(items) }).counts;
  says(`pile up ${word(partitions + 1)} calls`);

  const good = range(100).slice(25, -25);
  expect(Math.max(...good.flatMap((rank) => [rank, 99 - rank]))).toBeLessThanOrEqual(75);
  says(`every ${ordinal(100 / good.length)} pick is`);
  const needed = Math.ceil(Math.log(1 / 2) / Math.log(3 / 4));
  says(`${word(needed)} good pivots more than halve`);
  says(`is about ${((3 / 4) ** needed).toFixed(2)}`);
  says(`about ${word((needed * 100) / good.length)} picks`);
  says(`about ${word((needed * 100) / good.length)} rows`);

  const [insertion, byLast, byChance] = Object.values(await plot('three-sorts'));
  expect(byChance.at(-1).steps / byLast.at(-1).steps).toBeCloseTo(1, 0);
  for (const points of [byLast, byChance]) {
    const ratios = insertion.map(({ steps }, index) => steps / points[index].steps);
    expect(ratios[0]).toBeLessThan(1);
    expect(ratios.at(-1)).toBeGreaterThan(1);
    expect(ratios).toEqual(ascending(ratios));
  }

  const [first, second, pivot] = [5, 5, 3].map((weight) => Object(weight));
  const reordered = partitioned(partitionFromEnds, [first, second, pivot]).row;
  expect(reordered.indexOf(first)).toBeGreaterThan(reordered.indexOf(second));
  expect(items.toSorted()).toEqual(ascending(items));
  const [asText, asNumbers] = (await example('giant-pumpkin')).map((line) => line.match(/\d+/g));
  expect(asText).not.toEqual(asNumbers);
});

test('quickselect', async () => {
  const { says, figure, example } = pageOf('divide-and-conquer/quickselect');
  const { input, watch } = figure('quickselect');
  const { items, rank } = input;
  const sorted = ascending(items);
  const mean = sum(items) / items.length;
  says(`is over ${Math.floor(mean)}, yet ${word(items.filter((time) => time < mean).length)} of the`);
  says(`with ${word(rank)} deliveries faster and ${word(items.length - 1 - rank)} slower`);
  says(`We want rank ${(items.length - 1) / 2}`);

  const [firstSplit, nextSplit] = distinct(watch('split'));
  const [, high] = distinct(watch('high'));
  const [, low] = distinct(watch('low'));
  says(`\`split\` is first ${firstSplit}, so \`high\` becomes ${high}`);
  says(`Next it is ${nextSplit}, so \`low\` becomes ${low}`);
  says(`When ${listed(ascending(watch('items').at(-1).slice(0, low)))} drop out`);
  says(`go down by ${word(low)}, since the answer is now the ${ordinal(rank - low + 1)} smallest`);
  says(`searching for index ${rank - low} in a range that starts at ${low}`);
  says(`Its first ${word(rank)} cells hold the ${word(rank)} smallest, in some order', correct: true`);
  expect(ascending(watch('items').at(-1).slice(0, rank))).toEqual(sorted.slice(0, rank));
  expect(
    watch('items')
      .at(-1)
      .slice(0, rank + 1),
  ).not.toEqual(sorted.slice(0, rank + 1));

  const limitOf = (ratio) => Math.round(sum(range(100).map((round) => ratio ** round)));
  says(`never reaches ${limitOf(1 / 2)}n`);
  says(`the total stays under ${limitOf(3 / 4)}n`);
  says(`and it stays under ${2 * limitOf(3 / 4)}n`);

  const rankOf = (percent) => sorted.indexOf(percentileBySelection(items, percent));
  const shareOf = (percent) => (percent * items.length) / 100;
  says(`of nine deliveries is ${shareOf(90)}. ${word(rankOf(90))} would be too few`);
  says(`cover all ${word(rankOf(90) + 1)}, and is the slowest time, of rank ${rankOf(90)}`);
  says(`${shareOf(75)} rounds up to ${word(rankOf(75) + 1)} deliveries`);
  says(`the ${ordinal(rankOf(75) + 1)} smallest has rank ${rankOf(75)}`);
  expect(() => altered('percentileBySelection', 'Math.max(0, ', '(')(items, 0)).toThrow('rank -1');
  expect(rankOf(0)).toBe(0);
  const usual = await example('delivery-times');
  const slower = await example('delivery-times', { edits: [['95', '950']] });
  const named = (lines) => lines.map((line) => `the ${line.split(':')[0]}`).join(' and ');
  says(`${named(slower.filter((line) => !usual.includes(line)))} follow the slowest`);
  says(`${named(slower.filter((line) => usual.includes(line)))} stay where they were`);

  // Each round rules out one item. The figure confirms that, and the large case follows by arithmetic.
  const sizesFor = (count) => range(Math.floor(count / 2) + 1).map((round) => count - round);
  const ties = figure('equal-times');
  expect(defined(ties.watch('high - low + 1')).slice(0, ties.counts.calls)).toEqual(
    sizesFor(ties.input.items.length),
  );
  const sizes = sizesFor(20_000);
  says(`about ${grouped(Math.round(sizes.length / 1000) * 1000)} rounds`);
  says(`items to ${grouped(sizes.at(-1))}, so an average round covers ${grouped(sum(sizes) / sizes.length)}`);

  const prompt = promptOf('divide-and-conquer', 'trimmed-total');
  expect(prompt).toContain(`\`[5, 5, 5]\` leaves ${trimmedTotal([5, 5, 5], 1)}.`);
});

test('merge sort', async () => {
  const { says, figure, example } = pageOf('divide-and-conquer/merge-sort');
  const { left, right } = figure('merge').input;
  const log = mergeSorted(left, right);
  const inPairs = left.flatMap((minute, line) => ascending([minute, right[line]]));
  const fault = inPairs.findIndex((minute, line) => minute !== log[line]);
  says(
    `That works for ${listed(inPairs.slice(0, 2))}, but try it on the pair ${listed(inPairs.slice(fault - 1, fault + 1))}`,
  );
  says(`the ${inPairs[fault]} would enter the log while ${log[fault]} was still waiting`);
  const kept = altered('mergeSorted', 'return merged.concat', 'return merged; merged.concat')(left, right);
  says(`${listed(log.slice(kept.length))} would be lost`);
  const line = log.indexOf(right[0]);
  says(
    `${right[0]} belongs on the ${ordinal(line + 1)} line, where the left one still has its ${left[line]}`,
  );

  const { input, counts, watch } = figure('merge-sort');
  const { cards } = input;
  says(`With ${word(cards.length)} cards, \`middle\` is ${defined(watch('middle'))[0]}`);
  expect(() => altered('mergeSort', 'items.length <= 1', 'items.length === 0')([1])).toThrow();
  const piles = defined(watch('result')).slice(0, -1);
  const merges = (size) => word(piles.filter((pile) => pile.length === size).length);
  says(
    `${merges(2)} that made piles of two, ${merges(4)} that made piles of four, and ${merges(8)} that made a pile of eight`,
  );
  says(`There are ${word(new Set(piles.map((pile) => pile.length)).size)} rows`);
  expect(piles[2]).toEqual(mergeSort(cards.slice(0, 4)));
  says(`our cards took ${counts.comparisons}`);
  const inOrder = figure('merge-sort', { cards: mergeSort(cards) }).counts.comparisons;
  expect(inOrder).toBe((cards.length / 2) * Math.log2(cards.length));

  const birds = (lines) => lines.map((each) => each.split(' ')[1]);
  const stable = await example('sightings');
  const unstable = await example('sightings', { module: libraryWith('mergeBy', '<= keyOf', '< keyOf') });
  const [earlier, later] = birds(stable.filter((each, index) => each !== unstable[index]));
  says(`the ${earlier}'s card lies before the ${later}'s`);
  expect(altered('mergeSorted', '] <= right', '] < right')(left, right)).toEqual(log);
});

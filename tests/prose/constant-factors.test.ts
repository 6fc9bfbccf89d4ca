import { breakEvenSize, bubbleSort, everyOtherByStriding, selectionSort } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { countSortSteps } from '../support/count-sort-steps.ts';
import { ascending, range } from '../support/properties.ts';
import { altered, grouped, listed, ordinal, pageOf, word } from '../support/prose.ts';

const MINUTES_PER_SWAP = 10;

test('selection sort', async () => {
  const { says, figure, example } = pageOf('constant-factors/selection-sort');
  const { input, counts, frames, watch } = figure('selection-sort');
  const bubbling = pageOf('quadratic-time/bubble-sort').figure('bubble-sort', input);
  const places = new Set(bubbling.watch('items.indexOf(17)'));
  says(`the 17 would be lifted ${word(places.size - 1)} times`);
  says(`the whole job would take ${word(bubbling.counts.swaps)} swaps`);
  says(`${word(counts.swaps)} swaps instead of ${word(bubbling.counts.swaps)}`);
  expect((bubbling.counts.swaps - counts.swaps) * MINUTES_PER_SWAP, 'forty minutes').toBe(40);

  const atEndOf = (pass) => frames.findIndex(({ counters }) => counters.passes === pass);
  says(`the 52 was sent to index ${watch('items')[atEndOf(1)].indexOf(52)}`);
  const madeBy = (pass) => frames[atEndOf(pass)].counters.comparisons;
  const byPass = range(counts.passes).map((pass) => madeBy(pass + 1) - madeBy(pass));
  says(`it is ${byPass.join(' + ')} = ${counts.comparisons}`);
  const passes = watch('items[smallest] === 31 && items[index] === 68 ? start + 1 : 0').filter(Boolean);
  says(`Our ${ordinal(passes[0])} pass saw that 31 was lighter than 68, and the ${ordinal(passes[1])} pass`);
  const asked = figure('selection-sort', { items: [60, 24, 75, 38, 12] });
  const [label, lightest, smallest] = asked.watch('[items[index], items[smallest], smallest]')[4];
  says(`about to read the label ${label}`);
  says(`the ${lightest} at index ${smallest}, so`);
  const crates = [40, 40, 17].map((weight, arrival) => ({ arrival, valueOf: () => weight }));
  selectionSort(crates);
  expect(crates.map(({ arrival }) => arrival)).toEqual([2, 1, 0]);

  const [sorted, reversed, worst] = (await example('count-selection-steps')).map((line) => {
    const [comparisons, swaps] = line.match(/\d+/g).map(Number);
    return { comparisons, swaps };
  });
  const bubble = countSortSteps(bubbleSort, range(20).reverse());
  says(`Twenty crates take ${worst.comparisons} comparisons and at most ${worst.swaps} swaps`);
  says(`${worst.comparisons + worst.swaps} steps in all`);
  says(`the same ${bubble.comparisons} comparisons and ${bubble.swaps} swaps`);
  says(`brings all ${worst.swaps} swaps`);
  says(`The reversed row needs only ${reversed.swaps}`);
  says(`The row that needs ${worst.swaps} looks`);
  for (const { comparisons } of [sorted, reversed, worst]) says(`are ${comparisons} all three times`);
  says(`stops after ${countSortSteps(bubbleSort, range(20)).comparisons} comparisons`);
  says(`${reversed.swaps} swaps keep the crane working for ${reversed.swaps * MINUTES_PER_SWAP} minutes`);
  says(`${bubble.swaps} for nearly ${Math.ceil((bubble.swaps * MINUTES_PER_SWAP) / 60)} hours`);

  const hasty = altered('selectionSort', 'if (smallest !== start)', 'if (smallest === start) return;');
  const rows = ['17, 52, 31', '52, 31, 17', '31, 52, 17', '17, 31, 52'];
  const unsorted = rows.filter((row) => {
    const items = row.split(', ').map(Number);
    hasty(items);
    return items.join() !== ascending(items).join();
  });
  says(`text: '\`${unsorted}\`', correct: true`);

  const work = (sort, n) => {
    const { comparisons, swaps } = countSortSteps(sort, range(n).reverse());
    return comparisons + swaps;
  };
  const factor = (sort) => word(Math.round(work(sort, 80) / work(sort, 40)));
  says(`multiplies bubble sort's work by about ${factor(bubbleSort)}`);
  says(`multiplies selection sort's by about ${factor(selectionSort)} too`);
  expect(work(selectionSort, 80) / work(bubbleSort, 80)).toBeCloseTo(1 / 2, 1);
});

test('what Big O hides', async () => {
  const { says, figure, stepsIn } = pageOf('constant-factors/what-big-o-hides');
  const perSample = (name) => {
    const { input, counts } = figure(name);
    return (counts.turns + counts.copies) / input.items.length;
  };
  const [testing, striding] = [perSample('by-testing'), perSample('by-striding')];
  says(`n/2 copies, or ${testing}n steps`);
  says(`testing takes ${grouped(1000 * testing)} steps, and for 2,000 it takes ${grouped(2000 * testing)}`);
  says(`Striding goes from ${grouped(1000 * striding)} to ${grouped(2000 * striding)}`);
  const plot = await stepsIn('thin-a-recording');
  const saved = 1 - plot.everyOtherByStriding[4096] / plot.everyOtherByTesting[4096];
  expect(saved, 'It saves a third').toBeCloseTo(1 / 3);
  says(`The loop visits ${listed(everyOtherByStriding(range(9)))}`);

  const tieAt = (speedup) => breakEvenSize(0, 100 * speedup) - 1;
  says(`they tie at **n = ${tieAt(1)}**`);
  says(`The lines cross at n = ${tieAt(1)}`);
  pageOf('constant-factors/index').says(`once n passes ${tieAt(1)}`);
  says(`moves the crossing to ${tieAt(2)}`);
  says(`'When n is over ${grouped(tieAt(10))}', correct: true`);
  says(`passes 100 when n passes ${grouped(tieAt(10))}`);

  const linear = (n) => 100 * n;
  const quadratic = (n) => n * n;
  says(`wins by a factor of ${quadratic(50_000) / linear(50_000)}`);
  says(`it is ${quadratic(50_000) / 10 / 1e6} million steps against ${linear(50_000) / 1e6} million`);
  says(`class is ${word(linear(10) / quadratic(10))} times as fast`);
  const longer = Math.sqrt(10);
  says(`a little over ${word(Math.floor(longer))} times as long`);
  says(`because ${longer.toFixed(1)} × ${longer.toFixed(1)} already`);
});

import { bubbleSort, hasDuplicateByPairs } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { countSortSteps } from '../support/count-sort-steps.ts';
import { ascending, range } from '../support/properties.ts';
import { altered, grouped, listed, ordinal, pageOf, word } from '../support/prose.ts';

test('bubble sort', async () => {
  const { says, figure, example, stepsIn } = pageOf('quadratic-time/bubble-sort');
  const sorting = (items) => figure('bubble-sort', { items });
  const seedlings = figure('bubble-sort');
  const { items } = seedlings.input;
  const atEndOf = ({ frames }, pass) => frames.findIndex(({ counters }) => counters.passes === pass);
  const rowAfter = (pass) => seedlings.watch('items')[atEndOf(seedlings, pass)].join(', ');
  says(`It left \`${rowAfter(1)}\``);
  const most = sorting(ascending(items).reverse()).counts.passes;
  says(`could need ${word(most)} passes, and ours took ${word(seedlings.counts.passes)}`);
  const sortedAfter = range(most, 1).find((pass) => rowAfter(pass) === ascending(items).join(', '));
  says(`sorted after the ${ordinal(sortedAfter)} pass`);
  says(`The ${ordinal(seedlings.counts.passes)} pass was the proof`);
  says(`It needs ${word(sorting([6, 9, 14, 17, 3]).counts.passes - 1)} more passes`);

  const eager = altered('bubbleSort', 'items[index] > items', 'items[index] >= items');
  const ties = [14, 6, 14, 6];
  expect(countSortSteps(eager, ties).swaps).toBeGreaterThan(countSortSteps(bubbleSort, ties).swaps);
  eager(ties);
  expect(ties).toEqual(ascending(ties));

  const five = sorting(range(5).reverse());
  const madeBy = (pass) => five.frames[atEndOf(five, pass)].counters.comparisons;
  const byPass = range(five.counts.passes).map((pass) => madeBy(pass + 1) - madeBy(pass));
  says(`the passes make ${listed(byPass)} comparisons`);
  says(`half of a ${byPass.length} × 5 rectangle: ${five.counts.comparisons}`);

  const steps = (await example('count-bubble-steps')).map((line) => grouped(Number(line.split(' ')[2])));
  says(`Five items take ${steps[0]} steps`);
  says(`Ten take ${steps[1]}, and eighty take ${steps[4]}`);
  says(`People who see ${steps.join(', ')} often`);
  const work = (n) => {
    const { comparisons, swaps } = countSortSteps(bubbleSort, range(n).reverse());
    return comparisons + swaps;
  };
  says(`adds ${Math.round(100 * (work(41) / work(40) - 1))} percent`);
  const { onReversed } = await stepsIn('sorted-or-reversed');
  expect(onReversed[64] / work(64), 'a little above our formula').toSatisfy(
    (ratio) => ratio > 1 && ratio < 1.1,
  );
  says(`and puts ${[6, 14].sort().join(' before ')}`);
  says(`text: '${Math.round(work(200) / work(20) / 10) * 10} seconds', correct: true`);
  says(`text: '${grouped(2 ** 10)} seconds'`);
});

test('finding duplicates', async () => {
  const { says, figure, stepsIn } = pageOf('quadratic-time/finding-duplicates');
  const comparisons = (items) => figure('every-pair', { items }).counts.comparisons;
  const early = altered('hasDuplicateByPairs', 'first + 1', 'first');
  says(`text: '\`${early([4, 7, 1])}\`, which is wrong', correct: true`);
  expect([hasDuplicateByPairs([4, 7, 1]), early([4]), early([])]).toEqual([false, true, false]);
  says(`done in ${word(comparisons([8, 8, 1]))} comparison`);
  says(`Six visitors need at most ${comparisons(range(6))}`);

  const pairs = figure('every-pair').watch('[items[first], items[second]]');
  const [first, ...others] = pairs.filter((pair) => pair?.[1] === 2).map(([checked]) => checked);
  const last = others.pop();
  says(`when ${first} is being checked, again for ${others.join(', again for ')}, and again for ${last}`);

  const setFirst = altered('hasDuplicateByFlags', 'if (seen[value])', 'seen[value] = true; if (seen[value])');
  expect(setFirst([4])).toBe(true);

  const plot = await stepsIn('pairs-or-flags');
  const factor = (name) => word(Math.round(plot[name][512] / plot[name][256]));
  says(`pairs is multiplied by about ${factor('hasDuplicateByPairs')}`);
  says(`the count for flags by ${factor('hasDuplicateByFlags')}`);

  const members = [3, 900_000];
  says(`Comparing pairs takes ${word(comparisons(members))} comparison`);
  const cells = altered('hasDuplicateByFlags', 'return false', 'return seen')(members);
  says(`${grouped(cells.length)} cells, clears every one, and uses ${word(cells.filter(Boolean).length)}`);
});

import { listLayerings, selectionSort, tallyInsertionSort } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { Random } from '../../src/engine/random.ts';
import { countSortSteps } from '../support/count-sort-steps.ts';
import { range, sum } from '../support/properties.ts';
import { altered, grouped, pageOf, word } from '../support/prose.ts';

const shiftsOf = (items) => tallyInsertionSort(items).shifts;
const roughly = (n) => grouped(Number(n.toPrecision(2)));

test('insertion sort', async () => {
  const { says, figure, example, stepsIn } = pageOf('average-case/insertion-sort');
  const { input, counts, watch } = figure('insertion-sort');
  says(`all ${countSortSteps(selectionSort, input.items).comparisons} of its comparisons`);
  const roundOf = (time) => {
    const at = input.items.indexOf(time);
    const [before, after] = [at, at + 1].map((end) => tallyInsertionSort(input.items.slice(0, end)));
    return { shifts: after.shifts - before.shifts, comparisons: after.comparisons - before.comparisons };
  };
  says(`The 44 had to pass all ${word(roundOf(44).shifts)} times`);
  expect(roundOf(58)).toEqual({ shifts: 0, comparisons: 1 });
  const [held, gap] = watch('[held, gap]')[9];
  says(`The second ${held} is being held`);
  says(`goes in at index ${gap}, behind its equal`);
  says(`The figure counted ${word(Object.keys(counts).length)} things`);

  const [reversed] = await example('tally-the-work');
  says(`cost ${6 ** 2} + 6 − 2 = ${reversed.split(' ')[1]} steps`);
  const steps = sum(Object.values(tallyInsertionSort(range(1000).reverse())));
  expect(100 * (1 - 1000 ** 2 / steps), 'a tenth of one percent').toBeCloseTo(0.1);
  says(`the larger part up to n = ${range(1000).findLast((n) => 50 * n ** 2 > 3 * n ** 3)}`);

  const plot = await stepsIn('add-or-multiply');
  const doubling = (name) => word(Math.round(plot[name][128] / plot[name][64]));
  says(`a factor of about ${word(Math.round(plot.searchThenShiftSort[128] / plot.insertionSort[128]))}`);
  says(`both insertion sorts by about ${doubling('insertionSort')}`);
  says(`both insertion sorts by about ${doubling('searchThenShiftSort')}`);
  says(`sortAfterEveryRun by nearly ${doubling('sortAfterEveryRun')}`);

  const board = (await example('ties-on-the-board')).map((line) => line.split(' '));
  const [leader, second, third] = board.map(([, name]) => name);
  says(`${second} stays ahead of ${third}`);
  const runs = [board[1], board[2], board[0]].map(([time, name]) => ({ name, valueOf: () => Number(time) }));
  says(`given ${second}, ${third} and ${leader} in that order`);
  selectionSort(runs);
  says(
    `brings ${runs[0].name} to the front and throws ${runs[2].name} to the far end, behind ${runs[1].name}`,
  );

  const eager = altered('insertionSort', '> held', '>= held');
  const ties = range(1000).map((arrival) => ({ arrival, valueOf: () => 47 }));
  eager(ties);
  const arrivals = ties.map(({ arrival }) => arrival);
  expect(arrivals).toEqual(range(1000).reverse());
  // Each shift makes one pair trade places.
  says(`about ${roughly(shiftsOf(arrivals))} shifts instead of none', correct: true`);
});

test('best, average and worst', async () => {
  const { says, figure, stepsIn } = pageOf('average-case/best-average-worst');
  const { input, counts } = figure('nearly-sorted');
  const { comparisons } = countSortSteps(selectionSort, input.items);
  says(`take ${comparisons} comparisons on these ${word(input.items.length)} stickers`);
  says(`${word(counts.comparisons)}. The worst case picked`);

  const orders = listLayerings([11, 24, 30]);
  const total = sum(orders.map(shiftsOf));
  says(`can arrive in ${word(orders.length)} orders`);
  for (const order of orders) says(`[${order.join(', ')}]`);
  says(`The shifts add up to ${total}`);
  says(`takes ${total / orders.length} shifts on average`);
  says(`For three stickers that is ${(3 * 2) / 4}`);
  says(`bad pairs, and ${word(shiftsOf([30, 11, 24]))} shifts`);

  const random = new Random(1);
  const albums = range(200).map(() => shiftsOf(random.shuffled(range(100))));
  const shares = albums.map((shifts) => shifts / shiftsOf(range(100).reverse()));
  expect(sum(shares) / shares.length).toBeCloseTo(1 / 2, 1);
  expect(shares.every((share) => share > 1 / 3 && share < 2 / 3)).toBe(true);

  const workOn = (items) => [
    tallyInsertionSort(items).comparisons + shiftsOf(items),
    sum(Object.values(countSortSteps(selectionSort, items))),
  ];
  const [sorted, reversed] = [range(100), range(100).reverse()].map(workOn);
  // The tests of the sorts check this formula, for both, against every order of up to six items.
  const mean = Math.round((100 * 99) / 2 + 100 - sum(range(100, 1).map((each) => 1 / each)));
  says(
    `['Sorted', ${sorted.join(', ')}], ['Random', ${mean}, ${mean}], ['Reversed', ${reversed.join(', ')}]`,
  );
  says(`${sorted[1] / sorted[0]} times faster on sorted input`);
  expect(reversed[0] / reversed[1], 'about twice as slow').toBeCloseTo(2, 1);
  const plot = await stepsIn('three-inputs');
  says(`a factor of ${word(Math.round(plot.reversed[512] / plot.random[512]))} apart`);

  says(`text: '${grouped(shiftsOf([...range(1000, 1), 0]))}', correct: true`);
  const most = shiftsOf(range(1001).reverse());
  says(`text: '${roughly(most / 2)}', why: 'That is the average`);
  says(`text: '${roughly(most)}', why: 'That needs every round`);

  const exit = figure('early-exit');
  const matches = exit.watch('first[row] === second[column] ? column + 1 : undefined').filter(Boolean);
  says(`the first takes ${word(matches[0])} comparison, the second ${word(matches[1])}`);
});

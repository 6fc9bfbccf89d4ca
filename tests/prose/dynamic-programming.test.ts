import {
  bestRestedTotal,
  countBoatLoads,
  fewestBallastBags,
  fewestJumpsByTable,
  fewestJumpsGreedy,
  fibonacciBigInt,
  fibonacciMemoized,
  fibonacciTabulated,
  gridPathTable,
  gridPathTraffic,
  gridPathsByMemo,
  gridPathsByTable,
  knapsackItems,
  knapsackOneRow,
  knapsackTable,
} from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { range, sum } from '../support/properties.ts';
import { altered, distinct, grouped, listed, pageOf, promptOf, word } from '../support/prose.ts';

const times = (n) => (n === 2 ? 'twice' : `${word(n)} times`);

test('memoization and tables', async () => {
  const { says, figure, example } = pageOf('dynamic-programming/memoization');
  says(`two before it: ${range(7).map(fibonacciTabulated).join(', ')}`);
  const naive = figure('fibonacci-naive');
  const asked = (week) => naive.watch('order')[0].filter((each) => each === week).length;
  says(`Week 2 is worked out ${times(asked(2))}, and week 3 ${times(asked(3))}`);

  const callsFor = (week) => 2 * fibonacciTabulated(week + 1) - 1;
  const printed = (await example('count-fibonacci-calls')).map((line) => line.match(/\d+/g).map(Number));
  for (const [week, , calls] of printed) expect(calls).toBe(callsFor(week));
  expect(naive.counts.calls).toBe(callsFor(naive.input.week));
  says(`multiplied by about ${(callsFor(25) / callsFor(24)).toFixed(1)} every week`);
  says(`cost about ${word(Math.round(callsFor(25) / callsFor(20)))} times as many`);
  const weeks = new Map();
  fibonacciMemoized(50, weeks);
  says(`only ${[0, 1, ...weeks.keys()].length} different questions`);
  expect(callsFor(29), 'a million steps before n reaches 30').toBeGreaterThan(1e6);

  const memoized = figure('fibonacci-memoized');
  expect(memoized.counts.calls).toBe(2 * memoized.input.week - 1);
  says(`filled up: week ${memoized.watch('[...memo.keys()]').at(-1).join(', then ')}`);
  const forgetful = altered(
    'fibonacciMemoized',
    '1, memo) + fibonacciMemoized(n - 2, memo)',
    '1) + fibonacciMemoized(n - 2)',
  );
  const memo = new Map();
  expect([forgetful(10, memo), memo.size]).toEqual([fibonacciTabulated(10), 1]);

  const firstOver = range(100).find((n) => fibonacciBigInt(n) > 2n ** 53n);
  says(`The ${firstOver - 1}th Fibonacci number is under the limit, and the ${firstOver}th is over`);
  const error = Number(fibonacciBigInt(firstOver) - BigInt(fibonacciTabulated(firstOver)));
  says(`The ${firstOver}th is off by ${word(Math.abs(error))}`);
});

test('paths through a grid', () => {
  const { says, figure } = pageOf('dynamic-programming/grid-paths');
  const { floor } = figure('grid-table').input;
  const open = (side) => new Array(side).fill('.'.repeat(side));
  says(`${word(floor.join('').match(/#/g).length)} shelves, marked #`);
  says(`a floor of ${word(figure('grid-recursion').input.floor.join('').length)} squares`);

  const blockedStart = ['#.', '..'];
  says(`cannot set out and the answer is ${gridPathsByTable(blockedStart)}`);
  const startFirst = altered(
    'gridPathsByRecursion',
    'if (row < 0',
    'if (row === 0 && column === 0) return 1; if (row < 0',
  );
  expect(startFirst(blockedStart)).toBeGreaterThan(0);

  says(`Notice the ${figure('grid-memo').watch('memo[0]?.at(-1)').at(-1)} in the top right corner`);
  const forgetsZeros = altered('gridPathsByMemo', 'known !== undefined', 'known');
  expect(forgetsZeros(floor)).toBe(gridPathsByMemo(floor));
  says(`Both functions return ${forgetsZeros(blockedStart)},`);
  const edgesOfOnes = altered('gridPathTable', 'row === 0 && column === 0', 'row === 0 || column === 0');
  expect(edgesOfOnes(floor).at(-1).at(-1)).toBeGreaterThan(gridPathsByTable(floor));

  const other = gridPathTable(['....', '....', '#...']);
  says(`the ${other[1][3]} above it and the ${other[2][2]} on its left`);
  const traffic = gridPathTraffic(floor).flat();
  const unused = [...floor.join('')].filter((square, at) => square === '.' && traffic[at] === 0);
  expect(unused, 'places where a shelf costs no routes').not.toEqual([]);
  says(
    `with ${range(40, 1).find((side) => gridPathsByTable(open(side)) > 2 ** 53)} squares to a side already`,
  );
});

test('the knapsack problem', () => {
  const { says, figure } = pageOf('dynamic-programming/knapsack');
  const { weights, values, capacity } = figure('knapsack-table').input;
  const names = ['thermometer', 'camera', 'sampler', 'radar'];
  const pointsOf = (load) => sum(load.map((item) => values[item]));
  const weightOf = (load) => sum(load.map((item) => weights[item]));
  const packedBy = (score) =>
    range(names.length)
      .sort((a, b) => score(b) - score(a))
      .reduce((load, item) => (weightOf([...load, item]) <= capacity ? [...load, item] : load), []);
  names.forEach((name, item) => says(`| ${name} | ${weights[item]} kg | ${values[item]} |`));

  const byPoints = packedBy((item) => values[item]);
  says(
    `the ${names[byPoints[0]]}, with room left for the ${names[byPoints[1]]}: ${pointsOf(byPoints)} points`,
  );
  const byRatio = packedBy((item) => values[item] / weights[item]);
  const named = (load) => listed(load.map((item) => `the ${names[item]}`));
  says(`${named(byRatio)}, after which nothing else fits: ${pointsOf(byRatio)} points`);
  const best = knapsackItems(weights, values, capacity);
  says(`The best load is ${named(best)}, at ${pointsOf(best)}`);
  says(`we have ${values[3]} points, plus the best way to fill ${capacity - weights[3]} kg`);
  says(`Four instruments make ${2 ** names.length} possible loads`);
  expect(2 ** 40, 'more than a trillion').toBeGreaterThan(1e12);

  const memo = figure('knapsack-memo');
  const firstHit = memo.frames.findIndex(({ counters }) => counters['looked up'] > 0);
  const [count, room] = memo.watch('[count, room]')[firstHit];
  says(`Both have ${room} kg left and the same ${word(count)} instruments`);

  const table = knapsackTable(weights, values, capacity);
  const item = table.findIndex((row) => row.includes(pointsOf(best))) - 1;
  const rest = capacity - weights[item];
  says(`The ${pointsOf(best)} first appears in the ${names[item]}'s row, as its own ${values[item]} points`);
  says(
    `plus the ${table[item][rest]} that the ${names[item - 1]}'s row had already found for the remaining ${rest} kg`,
  );
  const inGrams = knapsackTable(
    weights.map((weight) => weight * 1000),
    values,
    capacity * 1000,
  );
  says(`from ${table[0].length} columns to ${grouped(inGrams[0].length)}`);
  says(`The corner says ${table.at(-1).at(-1)}`);
  const [smaller, larger] = [5, 6].map((limit) => knapsackItems(weights, values, limit));
  expect(larger, 'one more kilogram pushes an item out').not.toEqual(expect.arrayContaining(smaller));

  says(`The right answer is ${knapsackOneRow([2], [3], 4)}, since`);
  const upward = altered(
    'knapsackOneRow',
    'capacity; room >= weights[item]; room--',
    'weights[item]; room <= capacity; room++',
  );
  says(`already been raised to ${upward([2], [3], 2)} by`);
  says(`packs the item twice, for ${upward([2], [3], 4)}`);
});

test('fewest jumps', async () => {
  const { says, figure, example } = pageOf('dynamic-programming/minimum-jumps');
  const { input, watch } = figure('jumps-table');
  const { ranges } = input;
  const last = ranges.length - 1;
  says(`${word(ranges.length)} islands, from island 0 to island ${last}`);
  says(`from island ${ranges.indexOf(0)} it cannot leave`);
  const fullRange = (stop) => (stop < last ? [stop, ...fullRange(stop + ranges[stop])] : [stop]);
  const [, first, ...later] = fullRange(0);
  says(`from island 0 to ${first}, then ${listed(later)}, in ${word(later.length + 1)} jumps`);
  says(
    `only route takes ${word(later.length + 1)} jumps, but the function still says ${word(fewestJumpsGreedy(ranges))}`,
  );
  expect((await example('island-hops'))[3]).toMatch(/full range -1, table \d/);

  const recursion = figure('jumps-recursion');
  const aboutIslandOne = recursion.frames.filter(({ caption }) =>
    caption.startsWith('The last jump to island 1 '),
  );
  says(`island 1 is worked out ${times(aboutIslandOne.length)}`);

  const jumps = watch('jumps').at(-1);
  says(`The finished table is ${jumps.join(', ')}`);
  const zone = (count) => range(ranges.length).filter((stop) => jumps[stop] === count);
  const reach = (stop) => stop + ranges[stop];
  says(`the zone for 1 jump is islands ${listed(zone(1))}`);
  says(
    `reach islands ${listed(zone(1).map(reach))}, so the zone for 2 jumps ends at island ${zone(2).at(-1)}`,
  );

  const edges = distinct(figure('jumps-greedy').watch('edge'));
  const takeoffs = edges.slice(1).map((edge) => range(ranges.length).find((stop) => reach(stop) === edge));
  says(`those are islands ${listed(takeoffs)}`);
  says(
    `a range of ${ranges[takeoffs[1]]}, and ${[...takeoffs, last].join(', ')} takes only ${word(fewestJumpsByTable(ranges))}`,
  );
  says(`so the answer is ${fewestJumpsGreedy([0])} even though`);
  says(`edge having moved, and the answer is ${fewestJumpsGreedy([1, 0, 1])}`);
});

test('the exercises', () => {
  expect(promptOf('dynamic-programming', 'count-boat-loads')).toContain(
    `which makes ${word(countBoatLoads(5))} ways. An empty line has ${word(countBoatLoads(0))} way`,
  );
  expect(bestRestedTotal([9, 1, 1, 9]), 'every other night is not enough').toBeGreaterThan(9 + 1);
  expect(fewestBallastBags([1, 5, 7], 10), 'the biggest bag is a bad start').not.toContain(7);
});

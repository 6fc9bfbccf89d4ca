import {
  bestRestedTotal,
  countBoatLoads,
  fewestBallastBags,
  fibonacciBigInt,
  fibonacciMemoized,
  fibonacciTabulated,
  gridPathTable,
  gridPathTraffic,
  gridPathsByMemo,
  gridPathsByTable,
  knapsackItems,
  knapsackTable,
} from 'stepwise-dsa';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../support/properties.ts';
import { altered, defined, distinct, pageOf } from '../support/prose.ts';

describe('memoization and tables', () => {
  const { figure, example } = pageOf('dynamic-programming/memoization');
  const callsFor = (week) => 2 * fibonacciTabulated(week + 1) - 1;

  test('week 3 is worked out twice', () => {
    expect(figure('fibonacci-naive').last('order.filter((week) => week === 3)')).toHaveLength(2);
  });

  test('the formula for the calls agrees with the example and the figure', async () => {
    const printed = (await example('count-fibonacci-calls')).map((line) => line.match(/\d+/g).map(Number));
    for (const [week, , calls] of printed) expect(calls).toBe(callsFor(week));
    const { input, counts } = figure('fibonacci-naive');
    expect(counts.calls).toBe(callsFor(input.week));
  });

  test('the calls grow about 1.6 times in a week, and eleven times in five', () => {
    expect(callsFor(25) / callsFor(24)).toBeCloseTo(1.6, 1);
    expect(callsFor(25) / callsFor(20)).toBeCloseTo(11, 0);
  });

  test('the naive recursion passes a million steps before n reaches 30', () => {
    expect(callsFor(29)).toBeGreaterThan(1e6);
  });

  test('week 50 asks only 51 different questions', () => {
    const memo = new Map();
    fibonacciMemoized(50, memo);
    expect([0, 1, ...memo.keys()]).toHaveLength(51);
  });

  test('a memo leaves 2n − 1 calls', () => {
    const { input, counts } = figure('fibonacci-memoized');
    expect(counts.calls).toBe(2 * input.week - 1);
  });

  test('a memo that is not passed down gives right answers and saves nothing', () => {
    const forgetful = altered(
      'fibonacciMemoized',
      '1, memo) + fibonacciMemoized(n - 2, memo)',
      '1) + fibonacciMemoized(n - 2)',
    );
    const memo = new Map();
    expect([forgetful(10, memo), memo.size]).toEqual([fibonacciTabulated(10), 1]);
  });

  test('the 79th Fibonacci number is the first over 2⁵³, and is off by one', () => {
    expect(range(100).find((n) => fibonacciBigInt(n) > 2n ** 53n)).toBe(79);
    expect(Math.abs(Number(fibonacciBigInt(79) - BigInt(fibonacciTabulated(79))))).toBe(1);
  });
});

describe('paths through a grid', () => {
  const { floor } = pageOf('dynamic-programming/grid-paths').figure('grid-table').input;
  const blockedStart = ['#.', '..'];

  test('testing for the start first counts routes that begin inside a shelf', () => {
    const startFirst = altered(
      'gridPathsByRecursion',
      'if (row < 0',
      'if (row === 0 && column === 0) return 1; if (row < 0',
    );
    expect(startFirst(blockedStart)).toBeGreaterThan(0);
  });

  test('a memo that forgets its zeros still gives right answers', () => {
    const forgetsZeros = altered('gridPathsByMemo', 'known !== undefined', 'known');
    expect(forgetsZeros(floor)).toBe(gridPathsByMemo(floor));
    expect([forgetsZeros(blockedStart), gridPathsByTable(blockedStart)]).toEqual([0, 0]);
  });

  test('filling the edges with 1s counts too many routes', () => {
    const edgesOfOnes = altered('gridPathTable', 'row === 0 && column === 0', 'row === 0 || column === 0');
    expect(edgesOfOnes(floor).at(-1).at(-1)).toBeGreaterThan(gridPathsByTable(floor));
  });

  test('the last square of the other floor has 4 above it and 5 on its left', () => {
    const paths = gridPathTable(['....', '....', '#...']);
    expect([paths[1][3], paths[2][2]]).toEqual([4, 5]);
  });

  test('there is a square where one more shelf costs no routes', () => {
    const traffic = gridPathTraffic(floor).flat();
    expect([...floor.join('')].filter((square, at) => square === '.' && traffic[at] === 0)).not.toEqual([]);
  });

  test('an open floor first has more than 2⁵³ routes at a side of 30', () => {
    const open = (side) => new Array(side).fill('.'.repeat(side));
    expect(range(40, 1).find((side) => gridPathsByTable(open(side)) > 2 ** 53)).toBe(30);
  });
});

describe('the knapsack problem', () => {
  const { figure } = pageOf('dynamic-programming/knapsack');
  const { weights, values, capacity } = figure('knapsack-table').input;
  const [thermometer, camera, sampler, radar] = range(4);

  test('the two greedy rules get 13 and 8 points, and both miss the camera with the sampler', () => {
    const totalOf = (amounts, load) => sum(load.map((item) => amounts[item]));
    const packedBy = (score) =>
      range(weights.length)
        .sort((first, second) => score(second) - score(first))
        .reduce((load, item) => (totalOf(weights, [...load, item]) <= capacity ? [...load, item] : load), []);
    const byPoints = packedBy((item) => values[item]);
    const byRatio = packedBy((item) => values[item] / weights[item]);
    expect([byPoints, totalOf(values, byPoints)]).toEqual([[radar, thermometer], 13]);
    expect([byRatio, totalOf(values, byRatio)]).toEqual([[thermometer, camera], 8]);
    expect(knapsackItems(weights, values, capacity)).toEqual([camera, sampler]);
  });

  test('two branches first meet with two instruments and 1 kg left', () => {
    const [firstHit] = defined(
      figure('knapsack-memo').watch('counts["looked up"] ? { count, room } : undefined'),
    );
    expect(firstHit).toEqual({ count: 2, room: 1 });
  });

  test('the 14 first appears in the sampler’s row, from the camera’s 5 for 2 kg', () => {
    const [, ...rows] = knapsackTable(weights, values, capacity);
    expect(rows.findIndex((row) => row.includes(14))).toBe(sampler);
    expect(rows[camera][2]).toBe(5);
  });

  test('weighing to the gram takes the table from 7 columns to 6,001', () => {
    const grams = weights.map((weight) => weight * 1000);
    expect(knapsackTable(weights, values, capacity)[0]).toHaveLength(7);
    expect(knapsackTable(grams, values, capacity * 1000)[0]).toHaveLength(6001);
  });

  test('one more kilogram can push an item out', () => {
    const [smaller, larger] = [5, 6].map((limit) => knapsackItems(weights, values, limit));
    expect(larger).not.toEqual(expect.arrayContaining(smaller));
  });

  test('updating one row from the left packs the item twice', () => {
    const upward = altered(
      'knapsackOneRow',
      'capacity; room >= weights[item]; room--',
      'weights[item]; room <= capacity; room++',
    );
    expect([upward([2], [3], 2), upward([2], [3], 4)]).toEqual([3, 6]);
  });
});

describe('fewest jumps', () => {
  const { figure, example } = pageOf('dynamic-programming/minimum-jumps');
  const { ranges } = figure('jumps-table').input;
  const islands = range(ranges.length);
  const reach = (stop) => stop + ranges[stop];

  test('flying the full range takes four jumps, where the greedy pass says three', () => {
    const fullRange = (stop) => (stop < ranges.length - 1 ? [stop, ...fullRange(reach(stop))] : [stop]);
    expect(fullRange(0)).toEqual([0, 2, 3, 5, 9]);
    expect(figure('jumps-greedy').last('result')).toBe(3);
  });

  test('flying the full range strands the drone although a route exists', async () => {
    expect((await example('island-hops'))[3]).toMatch(/full range -1, table \d/);
  });

  test('the recursion works out island 1 three times', () => {
    expect(defined(figure('jumps-recursion').watch('stop === 1 ? result : undefined'))).toHaveLength(3);
  });

  test('the zone for 1 jump is islands 1 and 2, which reach islands 5 and 3', () => {
    const jumps = figure('jumps-table').last('jumps');
    const zone = islands.filter((stop) => jumps[stop] === 1);
    expect(zone).toEqual([1, 2]);
    expect(zone.map(reach)).toEqual([5, 3]);
  });

  test('islands 0, 1 and 5 set the edges', () => {
    const [, ...edges] = distinct(figure('jumps-greedy').watch('edge'));
    expect(edges.map((edge) => islands.find((stop) => reach(stop) === edge))).toEqual([0, 1, 5]);
  });
});

describe('the exercises', () => {
  test('a line of five can board in two ways, and an empty line in one', () => {
    expect([countBoatLoads(5), countBoatLoads(0)]).toEqual([2, 1]);
  });

  test('taking every other night is not enough', () => {
    expect(bestRestedTotal([9, 1, 1, 9])).toBeGreaterThan(9 + 1);
  });

  test('the biggest bag can be a bad start', () => {
    expect(fewestBallastBags([1, 5, 7], 10)).not.toContain(7);
  });
});

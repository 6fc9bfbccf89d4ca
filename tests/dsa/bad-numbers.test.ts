import { expect, test } from 'vitest';
import * as dsa from 'stepwise-dsa';

const NOT_FINITE = [NaN, Infinity, -Infinity];
const NOT_WHOLE = [2.5, ...NOT_FINITE];
const NOT_COUNT = [-1, ...NOT_WHOLE];
/** Infinity means that there is no limit, or that a range is empty. */
const NOT_LIMIT = [-1, 2.5, NaN, -Infinity];
const NOT_DRAW = [1, ...NOT_COUNT];

const six = () => [1, 2, 3, 4, 5, 6];
const ring = () => [1, 2, 3, null, null];
const rising = (a, b) => a - b;
const sample = (seen) => ({ kept: ['a'], seen });
const edge = (weight) => dsa.buildWeightedGraph([['a', 'b', weight]]);
const tree = () => dsa.searchTreeFrom([2, 1, 3]);

/** In a row of arguments, the place of the bad number. */
const X = Symbol('bad number');
const fill = (arg, x) => (arg === X ? x : Array.isArray(arg) ? arg.map((each) => fill(each, x)) : arg);

/** Each row is the numbers to refuse, then an export and its arguments, or a label and a call. */
const REFUSED = [
  [NOT_COUNT, 'addressesByChunks', X, 2, 2],
  [NOT_COUNT, 'addressesByChunks', 4, X, 2],
  ...['addressesByRows', 'addressesByColumns', 'addressesByTiles'].flatMap((name) => [
    [NOT_COUNT, name, X, 3, 2],
    [NOT_COUNT, name, 3, X, 2],
  ]),
  [NOT_COUNT, 'a resize policy', (x) => new dsa.DynamicArray(() => x).push(1)],
  [[NaN], 'requireWhole', 'It', 1, X],
  [NOT_LIMIT, 'changeOverDays', six(), X],
  [NOT_WHOLE, 'indexAtAddress', X, 4, 3, 5],
  [[0, ...NOT_COUNT], 'indexAtAddress', 0, X, 3, 5],
  [NOT_COUNT, 'indexAtAddress', 0, 4, X, 5],
  [[0, ...NOT_COUNT], 'countDivisors', X],
  [NOT_WHOLE, 'countPrizeBibs', X, 9, 2],
  [[-1, NaN, -Infinity], 'countPrizeBibs', 1, X, 2],
  [[0, ...NOT_COUNT], 'countPrizeBibs', 1, 9, X],
  [NOT_COUNT, 'countShirtDigits', X],
  [NOT_COUNT, 'knockoutRounds', X, 2],
  [NOT_LIMIT, 'knockoutRounds', 8, X],
  [NOT_WHOLE, 'ringIndex', X, 4],
  [[0, ...NOT_COUNT], 'ringIndex', 1, X],
  [NOT_COUNT, 'new FacingStacks', (x) => new dsa.FacingStacks(x)],
  [[2, ...NOT_COUNT], 'FacingStacks.push', (x) => new dsa.FacingStacks(4).push(x, 1)],
  [[2, ...NOT_COUNT], 'FacingStacks.pop', (x) => new dsa.FacingStacks(4).pop(x)],
  [NOT_WHOLE, 'insertIntoRing', ring(), X, 3, 1, 9],
  [[6, ...NOT_COUNT], 'insertIntoRing', ring(), 0, X, 1, 9],
  [NOT_COUNT, 'newestInRing', ring(), X, 3, 2],
  [[6, ...NOT_COUNT], 'newestInRing', ring(), 0, X, 2],
  [NOT_LIMIT, 'newestInRing', ring(), 0, 3, X],
  [NOT_WHOLE, 'reclaimSlots', [-1, 0], [X]],
  [NOT_WHOLE, 'reclaimSlots', [-1, X], [1]],
  [NOT_FINITE, 'breakEvenSize', X, 2],
  [NOT_FINITE, 'breakEvenSize', 2, X],
  ...['partitionByScan', 'partitionFromEnds', 'pickRandomPivot'].flatMap((name) => [
    [[4, ...NOT_COUNT], name, six(), X, 3],
    [[6, ...NOT_COUNT], name, six(), 0, X],
  ]),
  [NOT_LIMIT, 'quicksortByLast', six(), X],
  [NOT_COUNT, 'quickselectByScan', six(), 3, X],
  [[NaN], 'closestFirst', six(), X],
  [[NaN], 'fewestToReach', six(), X],
  [NOT_LIMIT, 'trimmedTotal', [1, 2, 3], X],
  [[NaN], 'cheapestJumps', [X, 1], [1, 1]],
  [NOT_COUNT, 'fewestBallastBags', [X], 5],
  [NOT_LIMIT, 'fewestBeacons', [0, X]],
  [[NaN, -Infinity], 'bellmanFord', (x) => dsa.bellmanFord(edge(x), 'a')],
  [[NaN], 'gentlestPath', (x) => dsa.gentlestPath(edge(x), 'a', 'b')],
  [NOT_WHOLE, 'slotFor', X, 4],
  [NOT_WHOLE, 'a hash function', (x) => new dsa.HashTable(() => x).get('a')],
  [NOT_WHOLE, 'fewestSlots', [1, X]],
  [NOT_WHOLE, 'lookupComparisons', [X], 4],
  [NOT_COUNT, 'lookupComparisons', [], X],
  [NOT_COUNT, 'spreadKeys', [], X, dsa.hashText],
  [NOT_COUNT, 'compressRows', [], X, 3],
  [NOT_COUNT, 'compressRows', [], 3, X],
  [[NaN], 'requireCell', 0, 0, X, 1],
  [[NaN], 'requireCell', 0, 0, 1, X],
  [NOT_COUNT, 'flatIndex', 1, 1, X],
  [NOT_COUNT, 'cellOfIndex', 1, X],
  [NOT_COUNT, 'flatIndexIn', [3, X], [1, 1]],
  [NOT_COUNT, 'spiralPosition', X, 6, 1, 1],
  [NOT_COUNT, 'spiralPosition', 6, X, 1, 1],
  [NOT_COUNT, 'spiralPosition', 6, 6, X, 1],
  [NOT_COUNT, 'spiralPosition', 6, 6, 1, X],
  [[NaN], 'countCellsUpTo', [[1]], X],
  [[NaN], 'nextInRotated', six(), X],
  [NOT_COUNT, 'medianOfTallies', [1, 2], [3, X]],
  [NOT_COUNT, 'countBubblePasses', [1, X]],
  [NOT_COUNT, 'freeLockers', [], X],
  [NOT_COUNT, 'quickestReuse', [], X],
  [[4, ...NOT_COUNT], 'quickestReuse', [X], 4],
  [NOT_COUNT, 'drawRaffleTickets', X, [0]],
  [NOT_COUNT, 'drawRaffleTickets', 9, [X]],
  [
    NOT_DRAW,
    'FreshPicker.pick',
    (x) => {
      const picker = new dsa.FreshPicker();
      picker.add('a');
      picker.pick(x);
    },
  ],
  [NOT_DRAW, 'mergeReservoirs', sample(1), sample(1), [X]],
  [NOT_COUNT, 'the left stream', (x) => dsa.mergeReservoirs(sample(x), sample(1), [0])],
  [NOT_COUNT, 'the right stream', (x) => dsa.mergeReservoirs(sample(1), sample(x), [0])],
  [NOT_COUNT, 'shuffleDrawsFor', [0, X]],
  [NOT_COUNT, 'undoShuffle', [1, 2], [X]],
  [[-1, ...NOT_FINITE], 'weightedStreamPick', [X], [0]],
  [NOT_DRAW, 'weightedStreamPick', [1], [X]],
  [NOT_COUNT, 'tallyShuffles', dsa.shuffleInPlace, 'ab', X, Math.random],
  [NOT_WHOLE, 'lowestSetBit', X],
  [[NaN], 'requireIndexBelow', 0, X],
  [[NaN], 'requireRangeWithin', 0, 0, X],
  [NOT_COUNT, 'new RangeAdder', (x) => new dsa.RangeAdder(x)],
  [NOT_LIMIT, 'binarySearchRecursive', six(), 2, X],
  [[2.5, NaN, Infinity], 'binarySearchRecursive', six(), 2, 0, X],
  [NOT_COUNT, 'fullRows', X, 1],
  [[0, ...NOT_COUNT], 'fullRows', 9, X],
  [[-1234, 1234.5, ...NOT_FINITE], 'groupDigits', X],
  [NOT_COUNT, 'patternsWithHits', X, 1],
  [NOT_COUNT, 'powerEnding', X, 2],
  [NOT_COUNT, 'powerEnding', 2, X],
  [[NaN], 'countBetween', six(), X, 5],
  [[NaN], 'countBetween', six(), 1, X],
  [NOT_LIMIT, 'halveRecursively', six(), X],
  [NOT_LIMIT, 'halveBySplitting', six(), X],
  [[6, 2.5, NaN, Infinity], 'halveBySplitting', six(), 0, X],
  [NOT_COUNT, 'addEcho', six(), X],
  [[NaN], 'runJobs', [], X],
  [[-1, ...NOT_FINITE], 'a job', (x) => dsa.runJobs([{ name: 'a', seconds: x }], 1)],
  [NOT_LIMIT, 'a rate limit', (x) => new dsa.RateLimiter(x, 1)],
  [[-1, NaN], 'a rate period', (x) => new dsa.RateLimiter(1, x)],
  [NOT_FINITE, 'RateLimiter.allow', (x) => new dsa.RateLimiter(1, 1).allow(x)],
  [NOT_COUNT, 'compareSuffixes', 'banana', X, 1],
  [NOT_COUNT, 'compareSuffixes', 'banana', 1, X],
  [NOT_LIMIT, 'Trie.complete', (x) => new dsa.Trie(['a']).complete('', x)],
  [[NaN], 'longestSteadyStretch', six(), X],
  [NOT_COUNT, 'tramLoads', X, []],
  [NOT_COUNT, 'tramLoads', 6, [[X, 4, 1]]],
  [NOT_COUNT, 'tramLoads', 6, [[0, X, 1]]],
  [NOT_COUNT, 'tramLoads', 6, [[0, 4, X]]],
  [[6, ...NOT_COUNT], 'siftUp', six(), X, rising],
  [NOT_COUNT, 'siftDown', six(), X, 6, rising],
  [[7, ...NOT_COUNT], 'siftDown', six(), 0, X, rising],
  [[-1, NaN], 'lastTrayDone', [X], 1],
  [[NaN], 'treeValuesBetween', tree(), X, 3],
  [[NaN], 'treeValuesBetween', tree(), 1, X],
  [NOT_COUNT, 'partitionDutchFlag', six(), 3, X],
  [[6, ...NOT_WHOLE], 'partitionDutchFlag', six(), 3, 0, X],
  [NOT_WHOLE, 'pairSumValues', six(), 7, X],
  [NOT_COUNT, 'reverseInPlace', six(), X],
  [NOT_WHOLE, 'reverseInPlace', six(), 0, X],
  [NOT_COUNT, 'tradeEnds', six(), X, 1],
  [NOT_COUNT, 'tradeEnds', six(), 1, X],
  [NOT_COUNT, 'rightShiftOf', 1, X],
].map(([numbers, name, ...args]) => ({ numbers, name, args }));

test.each(REFUSED)('$name refuses $numbers, and changes nothing', ({ numbers, name, args }) => {
  for (const x of numbers) {
    const given = fill(args, x);
    const isCall = args.length === 1 && typeof args[0] === 'function';
    const call = () => (isCall ? args[0](x) : dsa[name](...given));
    // The engine's own RangeErrors do not say what was wrong.
    expect(call, `${x}`).toThrow(
      expect.objectContaining({
        name: 'RangeError',
        message: expect.not.stringMatching(/Invalid array length|call stack/),
      }),
    );
    expect(given, `${x}`).toEqual(fill(args, x));
  }
});

/** Each row is numbers that are no mistake, their answer, then an export and its arguments. */
const ANSWERED = [
  [[10.5, ...NOT_COUNT], false, 'isPrime', X],
  [[10.5, ...NOT_COUNT], false, 'isPrimeByAllDivisors', X],
  [NOT_FINITE, -1, 'indexAtAddress', 0, 4, 3, X],
  [NOT_COUNT, [], 'patternsWithHits', 3, X],
  [NOT_COUNT, undefined, 'deleteProbed', [3, 1, null], X],
  [[2.5], 2, 'countBetween', six(), 1, X],
  [[2.5], 4, 'countBetween', six(), X, Infinity],
  [[2.5], [1, 2], 'treeValuesBetween', tree(), -Infinity, X],
  [[2.5], 1, 'countPrizeBibs', 1, X, 2],
  [[2.5], 3, 'breakEvenSize', X, 2],
  [[6], 5, 'binarySearchRecursive', six(), 6, 0, X],
  [[Infinity], 0, 'changeOverDays', six(), X],
  [[Infinity], 1, 'knockoutRounds', 8, X],
  [[Infinity], [3, 2, 1], 'newestInRing', ring(), 0, 3, X],
  [[Infinity], 0, 'trimmedTotal', six(), X],
  [[Infinity], 1, 'fewestBeacons', [0, 0, X]],
  [[0.5, Infinity], new Map([['a', 1.5]]), 'runJobs', [{ name: 'a', seconds: 1.5 }], X],
].map(([numbers, answer, name, ...args]) => ({ numbers, answer, name, args }));

test.each(ANSWERED)('$name gives $answer for $numbers', ({ numbers, answer, name, args }) => {
  for (const x of numbers) expect(dsa[name](...fill(args, x)), `${x}`).toEqual(answer);
});

import { FenwickTree, SegmentTree, lowestSetBit } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { altered, defined, grouped, pageOf, word } from '../support/prose.ts';
import { range } from '../support/properties.ts';

/** The positions that a prefix sum reads. */
const endsOf = (count) => (count > 0 ? [count, ...endsOf(count - lowestSetBit(count))] : []);
const inPowers = (count) => `${count} is ${endsOf(count).map(lowestSetBit).toReversed().join(' + ')}`;

test('Fenwick trees', async () => {
  const { says, figure, stepsIn } = pageOf('range-queries/fenwick-trees');
  const { input, counts } = figure('prefixes-go-stale');
  const { crates } = input;
  says(`the counts are \`${crates.join(', ')}\``);
  expect(counts.writes, 'most of them').toBeGreaterThan(crates.length / 2);
  expect(figure('prefixes-go-stale', { row: 1 }).counts.writes).toBe(crates.length);

  says(`${inPowers(7)}, and ${inPowers(6)}`);
  says(`${inPowers(5)}, ${inPowers(6)}, and ${inPowers(7)}`);
  says(`only ${word(new Set(range(crates.length, 1).flatMap(endsOf)).size)} different blocks`);
  says(`ends at 6 has length ${lowestSetBit(6)}`);
  says(`6 is \`${(6).toString(2)}\``);
  for (const count of range(crates.length, 1)) {
    expect(figure('fenwick-prefix', { count }).counts.blocks).toBe(endsOf(count).length);
  }
  const most = range(1_000_000, 1).reduce((best, count) => Math.max(best, endsOf(count).length), 0);
  says(`no prefix takes more than ${most} blocks`);
  const tree = new FenwickTree(crates);
  expect(tree.rangeSum(2, 5)).toBe(tree.prefixSum(6) - tree.prefixSum(2));

  const [, ...later] = endsOf(13);
  says(
    `${inPowers(13)}, or \`${(13).toString(2)}\`. Clearing its bits from the right gives ${later.join(' and then ')}`,
  );
  says(later.map((end) => `rows ${end - lowestSetBit(end) + 1} to ${end}`).join(', and '));

  const turns = range(crates.length, 1).map((row) => figure('fenwick-add', { row }).counts.blocks);
  expect([turns[0], Math.max(...turns)]).toEqual([4, Math.log2(crates.length) + 1]);
  says(`\`lowestSetBit(0)\` is ${lowestSetBit(0)}`);

  const { plainArray, allPrefixes, fenwickTree } = await stepsIn('busy-day');
  expect(plainArray[1024] / allPrefixes[1024]).toBeCloseTo(1, 1);
  expect(fenwickTree[8]).toBeGreaterThan(Math.max(plainArray[8], allPrefixes[8]));
  expect(plainArray[1024] / fenwickTree[1024], 'far ahead').toBeGreaterThan(10);
});

test('segment trees', async () => {
  const { says, figure, example, stepsIn } = pageOf('range-queries/segment-trees');
  const { input, watch } = figure('segment-build');
  const { bridges } = input;
  says(`inches: \`${bridges.join(', ')}\``);
  const tree = new SegmentTree(bridges, Math.min, Infinity);
  says(
    `first seven bridges is ${tree.query(0, 6)}, and the lowest of the first four is also ${tree.query(0, 3)}`,
  );
  says(`the true answer, ${tree.query(4, 6)}`);
  says(`its stored ${tree.query(4, 5)}`);
  const nodes = watch('result.#nodes').at(-1);
  says(
    `bridge 0 is at index ${nodes.lastIndexOf(bridges[0])} and bridge 7 at index ${nodes.lastIndexOf(bridges[7])}`,
  );

  const Counting = altered(
    'SegmentTree.#collect',
    'if (high < from',
    'this.calls++; this.cells = this.#nodes.length; if (high < from',
  );
  const afterWorstQuery = (n) => {
    const counting = Object.assign(new Counting(range(n), Math.min, Infinity), { calls: 0 });
    counting.query(1, n - 2);
    return counting;
  };
  const { cells } = afterWorstQuery(1025);
  says(`1,025 values need ${grouped(cells / 2)} leaves, and so ${grouped(cells)} cells`);
  expect(afterWorstQuery(bridges.length).calls, 'saves nothing').toBeGreaterThanOrEqual(bridges.length - 2);
  says(`about ${Math.round(afterWorstQuery(2 ** 20).calls / 10) * 10} calls`);

  const change = figure('segment-set');
  says(`now reads ${change.input.value}`);
  const Shortcut = altered(
    'SegmentTree.set',
    'this.#recompute(node);',
    'this.#nodes[node] = this.#combine(this.#nodes[node], value);',
  );
  const stale = new Shortcut(bridges, Math.min, Infinity);
  stale.set(change.input.index, change.input.value);
  says(`would leave ${stale.query(0, 7)} all the way up`);
  expect(defined(change.watch('tree.#nodes[1]')).at(-1)).not.toBe(stale.query(0, 7));

  says(`(9 − 4) − 2 is ${9 - 4 - 2}, but 9 − (4 − 2) is ${9 - (4 - 2)}`);
  const halfway = (a, b) => (a + b) / 2;
  says(`one grouping gives ${halfway(halfway(0, 0), 8)} and the other ${halfway(0, halfway(0, 8))}`);
  const answers = (await example('canal')).map((line) => line.split(': ')[1]);
  expect(answers, 'only the last is wrong').toEqual(['72', '160', 'BCDEFG', '0']);

  const { segmentTree, fenwickTree } = await stepsIn('three-ways');
  expect(segmentTree[1024] / fenwickTree[1024], 'about half the steps').toBeCloseTo(2, 0);
});

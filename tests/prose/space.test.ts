import { halvedCopy } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { range } from '../../src/engine/random.ts';
import { grouped, listed, pageOf, word } from '../support/prose.ts';

const spaceOf = ({ cells, depth }) => cells + depth;

test('counting memory', async () => {
  const { says, figure, example, plot } = pageOf('space/auxiliary-space');
  const copying = figure('copying');
  const { samples } = copying.input;
  says(`such as \`${samples.join(', ')}\`, that gives \`${halvedCopy(samples).join(', ')}\``);
  says(`uses about ${1 + copying.counts['new cells'] / samples.length}n cells`);
  expect(figure('overwriting').watch('samples').at(-1)).toEqual(halvedCopy(samples));

  const interview = (15 * 60 * 48_000 * 8) / 1e6;
  const memory = 512;
  says(`The recorder has ${memory} MB, so it fits`);
  expect([interview < memory, 2 * interview < memory]).toEqual([true, false]);

  const preview = halvedCopy([40]);
  says(`a separate array that began at ${preview}`);

  says(`all n + ${figure('hidden-frames').counts['frames at the peak'] - samples.length} are unfinished`);
  const lines = await example('ten-seconds');
  expect(lines.filter((line) => !line.endsWith('finished'))).toEqual(['halveRecursively: stack overflow']);

  const splitting = figure('splitting-frames');
  const sizes = splitting.watch('high - low + 1').slice(1, 5);
  says(`The first call has ${sizes[0]} samples, the one above it has ${sizes[1]}, the next has ${sizes[2]}`);
  expect(sizes[3]).toBe(0);
  says(`That is ${sizes.length} frames, out of ${splitting.counts.calls} calls`);
  expect(splitting.frames.at(-1).caption).toContain(`more than ${sizes.length} frames`);

  const [copy, oneByOne, bySplitting] = Object.values(await plot('four-ways'));
  for (const { n, depth } of bySplitting) expect(depth).toBe(Math.log2(n) + 2);
  says(`doubling the recording adds just ${word(bySplitting[1].depth - bySplitting[0].depth)} frame`);
  oneByOne.forEach((point, index) => expect(spaceOf(copy[index]) - spaceOf(point)).toBe(1));

  const slices = (items) => (items.length > 1 ? [items.length - 1, ...slices(items.slice(1))] : []);
  says(`copied into arrays of ${listed(slices(samples))}`);
});

test('trading time for space', async () => {
  const { says, figure, plot } = pageOf('space/trade-offs');
  const { items } = figure('by-set').input;
  says(`The log begins \`${items.join(', ')}\``);

  const pairs = (n) => (n * (n - 1)) / 2;
  const lookups = (n, room) => (n * (n / room + 1)) / 2;
  const everyPair = pageOf('quadratic-time/finding-duplicates').figure('every-pair', { items: range(8) });
  expect(everyPair.counts.comparisons).toBe(pairs(8));
  for (const room of [1, 2, 4, 8]) {
    const { counts } = figure('by-blocks', { items: range(8), room });
    expect(counts).toEqual({ passes: 8 / room, lookups: lookups(8, room) });
  }
  says(`it makes about ${Math.round(pairs(200_000) / 1e9)} billion comparisons`);

  const blocks = figure('by-blocks');
  expect(blocks.input.items.toSorted()).toEqual(items.toSorted());
  says(`our ${word(items.length)} entries in another order, so that the first block misses`);
  expect(blocks.counts.passes).toBe(2);
  says(`Room for ${word(blocks.input.room)} bands at a time`);

  const bands = 5e6;
  says(`${grouped(bands / 1000)} passes make over ${Math.floor(lookups(bands, 1000) / 1e9)} billion lookups`);
  says(`takes over ${Math.floor(pairs(bands) / 1e12)} trillion comparisons`);
  const ways = Object.values(await plot('three-ways'));
  const [byPairs, bySorting, bySet] = ways.map((points) => points.find(({ n }) => n === 1024));
  const ranked = (cost) => [byPairs, bySorting, bySet].toSorted((a, b) => cost(a) - cost(b));
  expect(ranked(({ steps }) => steps)).toEqual([bySet, bySorting, byPairs]);
  expect(ranked(spaceOf)).toEqual([byPairs, bySorting, bySet]);
  const nLogN = (n) => n * Math.log2(n);
  const sortingSteps = (bySorting.steps / nLogN(bySorting.n)) * nLogN(bands);
  says(`and about ${Math.round(sortingSteps / 1e8) * 100} million steps`);
  // Each nested call of quicksort has at most half of its caller's items.
  expect(Math.round(Math.log2(bands) / 12), 'dozens of frames').toBe(2);

  const ratio = Math.round(pairs(2000) / pairs(1000));
  says(`quadratic time should be multiplied by ${word(ratio)}`);
  says(`The prediction is about ${ratio} for pairs`);
});

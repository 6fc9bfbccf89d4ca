import {
  addressesByChunks,
  addressesByColumns,
  addressesByRows,
  addressesByTiles,
  byteTotals,
  CheckedArray,
  copiesForAppends,
  denseArray,
  directMappedMisses,
  DynamicArray,
  fitExactly,
  growByHundred,
  halveAtQuarter,
  holeIndexes,
  multiplyDigits,
  narrowestArrayType,
  wrappingSum,
} from 'stepwise-dsa';
import { expect, test } from 'vitest';
import directMapped from '../../content/array-internals/exercises/direct-mapped-misses/checks.ts';
import holes from '../../content/array-internals/exercises/hole-indexes/checks.ts';
import { sum } from '../support/properties.ts';
import { altered, grouped, listed, pageOf, promptOf, signed, word } from '../support/prose.ts';

const raised = (n) => [...String(n)].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[digit]).join('');

/** The lowest and highest number that a cell of an integer type keeps. */
function rangeOf(type) {
  const half = 2 ** (8 * type.BYTES_PER_ELEMENT - 1);
  return type.of(half)[0] < 0
    ? [type.of(half)[0], type.of(half - 1)[0]]
    : [type.of(2 * half)[0], type.of(-1)[0]];
}

/** How many items each of n appends copies. */
function copiesOf(policy, n) {
  let capacity = 1;
  return Array.from({ length: n }, (_, size) => {
    const before = capacity;
    capacity = policy(size + 1, capacity);
    return capacity === before ? 0 : size;
  });
}

test('kinds of arrays', () => {
  const { says, figure } = pageOf('array-internals/kinds-of-arrays');
  const counts = figure('tally-with-holes').watch('counts')[0];
  says(`\`counts.length\` is ${counts.length}`);
  expect(holeIndexes(counts)).toHaveLength(counts.length);
  says(`calls the function ${word(figure('dense-counters').counts.calls)} times`);
  says(`and gets ${word(new Set(denseArray(4, () => [])).size)} lists`);
  says(`makes ${word(new Set(new Array(4).fill([])).size)} empty list`);

  const stretched = Object.assign([5, 1], { 4: 2 });
  says(`makes the length ${stretched.length} and leaves holes at ${listed(holeIndexes(stretched))}`);
  says(`visits only the ${word(Object.keys(stretched).length)} indexes`);

  says(`reserves ${new Int32Array(4).byteLength} bytes`);
  says(`four cells of ${8 * Int32Array.BYTES_PER_ELEMENT} bits`);
  const patterns = denseArray(2 ** 2, (n) => n.toString(2).padStart(2, '0'));
  says(`Two bits have ${word(patterns.length)}: ${listed(patterns)}`);
  says(`it stops at ${rangeOf(Uint8Array)[1]}`);
  for (const type of [Uint8Array, Int8Array, Uint16Array]) {
    says(`[${type.name}, '${rangeOf(type).map(signed).join(' to ')}']`);
  }
  says(`about ±${(rangeOf(Int32Array)[1] / 1e9).toFixed(1)} billion`);
  says(`becomes \`'${'3' + 1}'\``);
  says(`text that is not a number into ${Int32Array.from(['three'])[0]}`);
  says(`fit in ${word(new Uint8Array(1e6).byteLength / 1e6)} megabyte`);

  expect(() => new CheckedArray(4).get(NaN)).toThrow();
  const RangeTestsOnly = altered('CheckedArray.#check', '!Number.isInteger(index) || ', '');
  expect(() => new RangeTestsOnly(4).get(NaN)).not.toThrow();
  expect(figure('checked-votes').watch('[...tally.#cells]').at(-1)).toEqual(
    figure('stray-votes').watch('[...typed]').at(-1),
  );

  const seats = Object.assign(new Int32Array(2), { 1: 7.9, 2: 5 });
  says(`'${listed([...seats])}', correct: true`);

  for (const [items] of Object.values(holes.cases).slice(0, 2)) {
    const cells = denseArray(items.length, (index) => (index in items ? String(items[index]) : ''));
    expect(promptOf('array-internals', 'hole-indexes')).toContain(`\`[${cells.join(', ')}]\``);
  }
  const bytesFor = (values) => globalThis[narrowestArrayType(values)].BYTES_PER_ELEMENT;
  expect([bytesFor([-1]), bytesFor([200])]).toEqual([1, 1]);
  const narrowest = promptOf('array-internals', 'narrowest-array-type');
  expect(narrowest).toContain(`together they need ${word(bytesFor([-1, 200]))}`);
  expect(narrowest).toContain(`reach from ${rangeOf(Int8Array).join(' to ')}`);
  expect(narrowest).toContain(`an empty list gives \`'${narrowestArrayType([])}'\``);
});

test('dynamic arrays', async () => {
  const { says, figure, example } = pageOf('array-internals/dynamic-arrays');
  const [, second, third] = copiesOf(fitExactly, 3);
  says(`the second reading copies ${word(second)} item, the third copies ${word(third)}`);
  says(`A day's ${grouped(24 * 60)} readings`);
  says(`of="1440 * ${(2 * sum(copiesOf(fitExactly, 1440))) / 1440} / 2"`);
  says(`about n²/${Math.round(20_000 ** 2 / sum(copiesOf(growByHundred, 20_000)) / 10) * 10}`);

  says(`the block holds ${copiesOf(halveAtQuarter, 9).filter(Boolean).join(', ')}, …`);
  const writesEach = denseArray(5000, (n) => copiesForAppends(n + 1, 2) / (n + 1) + 1);
  const bound = Math.floor(Math.max(...writesEach)) + 1;
  says(`n appends take fewer than ${bound}n writes`);
  says(`just under ${Math.ceil(writesEach[1025 - 1])} × 1,025`);
  expect(writesEach[1024 - 1]).toBeLessThan(2);
  pageOf('array-internals/index').says(`under ${bound}n writes`);

  const byTenths = copiesOf((size, room) => (size > room ? Math.ceil(room * 1.1) : room), 20_000);
  const moves = byTenths.filter(Boolean);
  says(`pays for about ${Math.round(moves.at(-1) / (moves.at(-1) - moves.at(-2)))} copies`);

  const { copies, operations } = figure('thrashing').counts;
  says(`copies all ${word(copies / operations)} items`);
  says(`${word(copies / operations)} more copies`);

  const log = new DynamicArray();
  while (log.size < 1025) log.push(0);
  let mostCellsEach = 0;
  for (; log.size > 0; log.pop()) mostCellsEach = Math.max(mostCellsEach, log.capacity / log.size);
  says(`never exceeds ${word(Math.ceil(mostCellsEach))} times the size`);

  const [eager] = await example('hover', { edits: [['1024', '1000']] });
  expect(eager).toMatch(/^halveAtHalf .*: 0$/);
});

test('memory layout', () => {
  const { says, figure } = pageOf('array-internals/memory-layout');
  says(`nearly ${Math.ceil(4096 ** 2 / 1e6)} million additions`);
  const picture = [
    [12, 80],
    [35, 64],
    [90, 7],
  ];
  says(`the ${word(1 + picture.length)} arrays are on the heap`);
  says(`byRows = [${picture.flat().join(', ')}]`);
  const byColumns = addressesByColumns(3, 2).map((address) => picture.flat()[address]);
  says(`byColumns = [${byColumns.join(', ')}]`);
  says(`2 × 2 + 0 = ${picture.flat().indexOf(90)}`);
  says(`a step down jumps ${grouped(addressesByColumns(2, 4096)[1])} addresses`);

  const { misses: alongRows } = figure('along-rows').counts;
  const { misses: downColumns } = figure('down-columns').counts;
  says(`misses in ${addressesByRows(4, 4).length} reads`);
  says(`Every line is fetched ${word(downColumns / alongRows)} times`);
  expect(figure('down-columns', { slots: 4 }).counts.misses).toBe(alongRows);
  says(`now misses ${figure('tile-by-tile').counts.misses} times instead of ${downColumns}`);
  const firstTile = addressesByTiles(4, 4, 2).slice(0, 4);
  says(`lands on only ${word(new Set(firstTile.map((address) => address % 4)).size)} of its rows`);

  says(`faults in ${addressesByChunks(4, 3, 2).length} visits`);
  says(`load every page ${word(figure('chunks', { chunk: 4 }).counts.faults / 4)} times`);
  expect(figure('chunks').counts.faults).toBe(4);
  const pagesFor = (stride) => new Set(denseArray(4, (pixel) => Math.floor((pixel * stride) / 4))).size;
  says(`lie on ${word(pagesFor(4))} pages in the first layout and on ${word(pagesFor(1))} in`);

  const [addresses, lineSize, slots] = Object.values(directMapped.cases)[1];
  expect(directMappedMisses(addresses, lineSize, slots), 'the second example').toBe(addresses.length);
});

test('overflow', async () => {
  const { says, figure, example } = pageOf('array-internals/overflow');
  const { amounts } = figure('byte-totals').input;
  const kept = byteTotals(amounts);
  const tooLarge = sum(amounts.slice(0, kept.findIndex((each, at) => each < kept[at - 1]) + 1));
  const bits = denseArray(9, (place) => tooLarge & (256 >> place)).filter(Boolean);
  says(`go up to ${rangeOf(Uint8Array)[1]}`);
  says(`2⁸ = ${2 ** 8} values`);
  says(`and so on up to ${2 ** 7}`);
  says(`write ${tooLarge} as ${bits.join(' + ')}`);
  says(`add up to ${bits.slice(1).join(' + ')} = ${byteTotals([tooLarge])[0]}`);
  const lastTotal = figure('byte-totals', { amounts: [200, 40, 30] }).watch('totals[index]')[2];
  says(`${lastTotal} + 30 is ${lastTotal + 30}`);

  expect(wrappingSum(figure('wrapping-sum').input.amounts)).toBeGreaterThan(0);
  const firstNegative = denseArray(33, (power) => (2 ** power) >> 1).findIndex((half) => half < 0);
  says(`once the sum reaches 2${raised(firstNegative)}`);

  const threeDigits = (n) => grouped(Number(n.toPrecision(3)));
  says(`1,000 + 1 comes out as ${threeDigits(1000 + 1)}`);
  const exactBits = denseArray(64, (power) => 2 ** power).findIndex((n) => n + 1 === n);
  says(`It keeps ${exactBits} bits`);
  says(`up to 2${raised(exactBits)}, about ${word(Math.round(2 ** exactBits / 1e15))} quadrillion`);
  const gapAbove = (n) => [1, 2, 3, 4].find((gap) => BigInt(n + gap) === BigInt(n) + BigInt(gap));
  expect(gapAbove(2 ** 53)).toBe(2);
  says(`only the multiples of ${word(gapAbove(2 ** 54))}`);
  expect(Number.isSafeInteger(100_000_000 * 100_000_000), 'two nine-digit numbers').toBe(false);
  says(`past about 10${raised(Math.floor(Math.log10(Number.MAX_VALUE)))}`);
  says(`product is near 10${raised(Math.log10(1e9 * 1e9))}`);

  const [plain, wrapped, exact] = (await example('four-totals')).map((line) => parseInt(line.split(':')[1]));
  says(`The plain total is off by ${word(Math.abs(plain - exact))}`);
  expect(wrapped).toBe(exact);

  const { input, watch } = figure('multiply-digits');
  const [upper, lower, place, cells] = watch('[upper, lower, place, product.length]')[1];
  says(`the ${input.first[upper]} and the ${input.second[lower]} are at indexes ${upper} and ${lower}`);
  says(`last of ${word(cells)} cells, index ${place}`);
  const nines = [9, 9, 9, 9];
  const sums = figure('multiply-digits', { first: nines, second: nines }).watch('sum').filter(Boolean);
  expect(Math.max(...sums)).toBeLessThanOrEqual(99);
  expect(multiplyDigits(nines, nines)).toHaveLength(2 * nines.length);
});

import {
  addressesByChunks,
  addressesByColumns,
  addressesByRows,
  addressesByTiles,
  byteTotals,
  CheckedArray,
  copiesForAppends,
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
import { range, sum } from '../support/properties.ts';
import { altered, defined, pageOf } from '../support/prose.ts';

const kinds = pageOf('array-internals/kinds-of-arrays');
const dynamic = pageOf('array-internals/dynamic-arrays');
const layout = pageOf('array-internals/memory-layout');
const overflow = pageOf('array-internals/overflow');

/** How many items each of n appends copies. */
function copiesOf(policy, n) {
  let capacity = 1;
  return Array.from({ length: n }, (_, size) => {
    const before = capacity;
    capacity = policy(size + 1, capacity);
    return capacity === before ? 0 : size;
  });
}

const writesPerAppend = (n) => copiesForAppends(n, 2) / n + 1;

test('all four counters start as holes', () => {
  expect(holeIndexes(kinds.figure('tally-with-holes').watch('counts')[0])).toEqual([0, 1, 2, 3]);
});

test('a write at index 4 of two items leaves holes at 2 and 3', () => {
  expect(holeIndexes(Object.assign([5, 1], { 4: 2 }))).toEqual([2, 3]);
});

test('the two range tests alone would let NaN through', () => {
  expect(() => new CheckedArray(4).get(NaN)).toThrow();
  const RangeTestsOnly = altered('CheckedArray.#check', '!Number.isInteger(index) || ', '');
  expect(() => new RangeTestsOnly(4).get(NaN)).not.toThrow();
});

test('the checked array ends with the same counts as the typed array', () => {
  expect(kinds.figure('checked-votes').last('[...tally.#cells]')).toEqual(
    kinds.figure('stray-votes').last('[...typed]'),
  );
});

test('the first two examples of holes are the arrays that the prompt writes out', () => {
  const [[first], [second]] = Object.values(holes.cases);
  expect(first).toStrictEqual(Object.assign([], { 0: 4, 2: 7, 4: 2 }));
  expect(second).toStrictEqual(Object.assign([], { 0: undefined, 2: 5 }));
});

test('-1 and 200 each fit in one byte, and together need two', () => {
  const bytesFor = (values) => globalThis[narrowestArrayType(values)].BYTES_PER_ELEMENT;
  expect([[-1], [200], [-1, 200]].map(bytesFor)).toEqual([1, 1, 2]);
});

test('an empty list gets the narrowest unsigned type', () => {
  expect(narrowestArrayType([])).toBe('Uint8Array');
});

test('growing by one cell makes the nth reading copy n − 1 items', () => {
  expect(copiesOf(fitExactly, 1440)).toEqual(range(1440));
});

test('growing by a hundred cells makes about n²/200 copies', () => {
  expect(20_000 ** 2 / sum(copiesOf(growByHundred, 20_000))).toBeCloseTo(200, -1);
});

test('doubling moves a block that holds 1, 2, 4 or 8 items', () => {
  expect(copiesOf(halveAtQuarter, 9).filter(Boolean)).toEqual([1, 2, 4, 8]);
});

test('n appends take fewer than 3n writes', () => {
  expect(Math.max(...range(5000, 1).map(writesPerAppend))).toBeLessThan(3);
});

test('1,024 appends take under two writes each, and 1,025 just under three', () => {
  expect(writesPerAppend(1024)).toBeLessThan(2);
  expect(writesPerAppend(1025)).toBeCloseTo(3);
});

test('growing by a tenth makes each append pay for about 11 copies', () => {
  const byTenths = (size, room) => (size > room ? Math.ceil(room * 1.1) : room);
  const [previous, last] = copiesOf(byTenths, 20_000).filter(Boolean).slice(-2);
  expect(Math.round(last / (last - previous))).toBe(11);
});

test('each operation of the eager policy copies four items', () => {
  const { copies, operations } = dynamic.figure('thrashing').counts;
  expect(copies / operations).toBe(4);
});

test('the capacity never exceeds four times the size', () => {
  const log = new DynamicArray();
  while (log.size < 1025) log.push(0);
  let mostCellsEach = 0;
  for (; log.size > 0; log.pop()) mostCellsEach = Math.max(mostCellsEach, log.capacity / log.size);
  expect(Math.ceil(mostCellsEach)).toBe(4);
});

test('the eager policy makes no moves at 1,000 readings', async () => {
  const [eager] = await dynamic.example('hover', { edits: [['1024', '1000']] });
  expect(eager).toMatch(/^halveAtHalf .*: 0$/);
});

test('both layouts hold the same pixels as the array of arrays', () => {
  const pixels = layout.figure('rows-apart').last('picture').flat();
  const { last } = layout.figure('one-block');
  expect(last('byRows')).toEqual(pixels);
  expect(last('byColumns')).toEqual(addressesByColumns(3, 2).map((address) => pixels[address]));
});

test('a step down the scanned picture jumps 4,096 addresses', () => {
  expect(addressesByColumns(2, 4096).slice(0, 2)).toEqual([0, 4096]);
});

test('the small picture takes 16 reads, and the three jobs 12 visits', () => {
  expect(addressesByRows(4, 4)).toHaveLength(16);
  expect(addressesByChunks(4, 3, 2)).toHaveLength(12);
});

test('with four slots, going down the columns has no penalty', () => {
  const { misses } = layout.figure('along-rows').counts;
  expect(layout.figure('down-columns', { slots: 4 }).counts.misses).toBe(misses);
});

test('a tile of 2 by 2 lands on two rows of the turned picture', () => {
  const firstTile = addressesByTiles(4, 4, 2).slice(0, 4);
  expect(new Set(firstTile.map((address) => address % 4)).size).toBe(2);
});

test('a chunk that fits in memory loads each page once', () => {
  expect(layout.figure('chunks').counts.faults).toBe(4);
});

test('two lines that share a slot miss at every read', () => {
  const [addresses, lineSize, slots] = Object.values(directMapped.cases)[1];
  expect(directMappedMisses(addresses, lineSize, slots)).toBe(addresses.length);
});

test("the museum's total first wraps at 270, and becomes 14", () => {
  const { amounts } = overflow.figure('byte-totals').input;
  const kept = byteTotals(amounts);
  const wrap = kept.findIndex((total, hour) => total < kept[hour - 1]);
  expect([sum(amounts.slice(0, wrap + 1)), kept[wrap]]).toEqual([270, 14]);
});

test("the question's total stands at 240 before its last hour", () => {
  expect(overflow.figure('byte-totals', { amounts: [200, 40, 30] }).watch('totals[index]')[2]).toBe(240);
});

test('a third amount makes the wrapped total positive again', () => {
  expect(wrappingSum(overflow.figure('wrapping-sum').input.amounts)).toBeGreaterThan(0);
});

test('plain numbers count exactly up to 2⁵³, then by twos, then by fours', () => {
  expect(range(64).find((power) => 2 ** power + 1 === 2 ** power)).toBe(53);
  const gapAbove = (n) => [1, 2, 3, 4].find((gap) => BigInt(n + gap) === BigInt(n) + BigInt(gap));
  expect([2 ** 53, 2 ** 54].map(gapAbove)).toEqual([2, 4]);
});

test('the 32-bit total comes out right', async () => {
  const [, wrapped, exact] = (await overflow.example('four-totals')).map((line) =>
    parseInt(line.split(':')[1]),
  );
  expect(wrapped).toBe(exact);
});

test('the 5 and the 8, at indexes 2 and 1, multiply into the last of five cells', () => {
  const { watch } = overflow.figure('multiply-digits');
  expect(watch('[first[upper], second[lower]]')[1]).toEqual([5, 8]);
  expect(watch('[upper, lower, place, product.length]')[1]).toEqual([2, 1, 4, 5]);
});

test('even with all nines, no sum passes 99 and the product has n + m digits', () => {
  const nines = [9, 9, 9, 9];
  const sums = defined(overflow.figure('multiply-digits', { first: nines, second: nines }).watch('sum'));
  expect(Math.max(...sums)).toBeLessThanOrEqual(99);
  expect(multiplyDigits(nines, nines)).toHaveLength(2 * nines.length);
});

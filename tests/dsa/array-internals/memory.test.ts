import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addressesByChunks,
  addressesByColumns,
  addressesByRows,
  addressesByTiles,
  countCacheMisses,
  MappedFile,
  SimulatedCache,
  toStructOfArrays,
} from 'stepwise-dsa';
import { ascending, forAll, range } from '../../support/properties.ts';

const addresses = fc.array(fc.nat(30), { maxLength: 40, size: 'max' });
const small = fc.integer({ min: 1, max: 6 });

test('a read hits when its line is among the most recent distinct lines', () => {
  forAll(addresses, small, small, (reads, lineSize, slots) => {
    const cache = new SimulatedCache(lineSize, slots);
    const lines = reads.map((address) => Math.floor(address / lineSize));
    const hits = lines.map((line, at) =>
      [...new Set(lines.slice(0, at).reverse())].slice(0, slots).includes(line),
    );
    expect(reads.map((address) => cache.read(address))).toEqual(hits);
    expect(countCacheMisses(reads, lineSize, slots)).toBe(hits.filter((hit) => !hit).length);
  });
});

test('every walk reads each address as often as it should', () => {
  forAll(fc.nat(7), fc.nat(7), small, (rows, columns, tile) => {
    const all = range(rows * columns);
    expect(addressesByRows(rows, columns)).toEqual(all);
    expect(addressesByColumns(rows, columns)).toEqual(all.toSorted((a, b) => (a % columns) - (b % columns)));
    expect(ascending(addressesByTiles(rows, columns, tile))).toEqual(all);
    expect(ascending(addressesByChunks(rows, columns, tile))).toEqual(
      all.map((at) => Math.floor(at / columns)),
    );
  });
});

test('the 16 pixels miss 4 times by rows or tiles, and 16 by columns unless they all fit', () => {
  const walks = [addressesByRows(4, 4), addressesByColumns(4, 4), addressesByTiles(4, 4, 2)];
  expect(walks.map((walk) => countCacheMisses(walk, 4, 2))).toEqual([4, 16, 4]);
  expect(countCacheMisses(walks[1], 4, 4)).toBe(4);
  expect([4096, 512].map((chunk) => countCacheMisses(addressesByChunks(4096, 3, chunk), 64, 8))).toEqual([
    192, 64,
  ]);
});

test('the rows of a number[][] are separate blocks, unlike views of a typed array', () => {
  const nested = [
    [1, 2],
    [3, 4],
  ];
  expect(nested[0][2]).toBeUndefined();
  const flat = new Int32Array(nested.flat());
  expect(flat[2]).toBe(nested[1][0]);
  expect(flat.subarray(0, 2).buffer).toBe(flat.subarray(2).buffer);
});

test('a mapped file gives its numbers and loads only the pages touched', () => {
  forAll(addresses, small, (reads, pageSize) => {
    const file = new MappedFile(range(31, -5), pageSize);
    expect(reads.map((index) => file.get(index))).toEqual(reads.map((index) => index - 5));
    expect(file.pagesLoaded).toBe(new Set(reads.map((index) => Math.floor(index / pageSize))).size);
  });
});

test('toStructOfArrays keeps each field in order', () => {
  forAll(fc.array(fc.record({ red: fc.integer(), blue: fc.integer() })), (pixels) => {
    const arrays = toStructOfArrays(pixels, ['red', 'blue']);
    for (const field of ['red', 'blue'])
      expect([...arrays.get(field)]).toEqual(pixels.map((pixel) => pixel[field]));
  });
});

test('sizes and addresses that make no sense are refused', () => {
  expect(() => new SimulatedCache(0, 1)).toThrow('line size');
  expect(() => new SimulatedCache(4, 1).read(-1)).toThrow('address');
  expect(() => addressesByTiles(2, 2, 0)).toThrow('tile size');
  expect(() => addressesByChunks(2, 2, 0)).toThrow('chunk size');
  expect(() => new MappedFile([1], 4).get(1)).toThrow('no index 1');
  expect(() => toStructOfArrays([{ red: 1 }], ['blue'])).toThrow('no blue');
});

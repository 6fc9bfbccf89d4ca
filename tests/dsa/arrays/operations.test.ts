import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  cellAddress,
  deleteAt,
  deleteRun,
  insertAt,
  insertUnique,
  linearSearch,
  readAt,
  readFromNotes,
  swap,
} from 'stepwise-dsa';
import { forAll, integers, range, smallInteger } from '../../support/properties.ts';

const members = integers.map((items) => [...new Set(items)]);
const operations = fc.array(fc.tuple(fc.boolean(), fc.nat(), smallInteger), { maxLength: 40, size: 'max' });

test('linearSearch agrees with indexOf', () => {
  forAll(integers, smallInteger, (items, target) => {
    expect(linearSearch(items, target)).toBe(items.indexOf(target));
  });
});

test('readFromNotes agrees with a Map', () => {
  forAll(members, smallInteger, (days, day) => {
    const notes = new Map(days.map((each, index) => [each, 60 + index]));
    expect(readFromNotes(days, [...notes.values()], day)).toBe(notes.get(day));
  });
});

test('swap exchanges two items, or leaves one as it is', () => {
  forAll(integers, fc.nat(), fc.nat(), (rest, a, b) => {
    const items = [99, ...rest];
    const [first, second] = [a % items.length, b % items.length];
    const expected = items.with(first, items[second]).with(second, items[first]);
    swap(items, first, second);
    expect(items).toEqual(expected);
  });
});

test('addresses agree with laying out the bytes', () => {
  forAll(fc.nat(20), fc.integer({ min: 1, max: 8 }), fc.nat(8), (base, size, length) => {
    const owners = [
      ...range(base).fill(-1),
      ...range(length).flatMap((index) => range(size).fill(index)),
      -1,
    ];
    for (const index of range(length)) expect(cellAddress(base, index, size)).toBe(owners.indexOf(index));
  });
});

test('any sequence of insertions and deletions agrees with splice', () => {
  forAll(operations, (sequence) => {
    const [items, model] = [[], []];
    for (const [isDeletion, place, value] of sequence) {
      if (isDeletion && model.length > 0) {
        deleteAt(items, place % model.length);
        model.splice(place % model.length, 1);
      } else {
        insertAt(items, place % (model.length + 1), value);
        model.splice(place % (model.length + 1), 0, value);
      }
      expect(items.map((_, index) => readAt(items, index))).toEqual(model);
    }
  });
});

test('any sequence of operations on a set agrees with Set', () => {
  forAll(operations, (sequence) => {
    const [items, model] = [[], new Set()];
    for (const [isDeletion, place, value] of sequence) {
      if (isDeletion && model.delete(value)) {
        deleteAt(items, linearSearch(items, value));
      } else {
        const index = place % (items.length + 1);
        const expected = model.has(value) ? [...items] : items.toSpliced(index, 0, value);
        expect([insertUnique(items, index, value), items]).toEqual([!model.has(value), expected]);
        model.add(value);
      }
      expect(items.length).toBe(model.size);
    }
  });
});

test.each([-1, 3, 0.5, NaN])('index %d is refused, and nothing changes', (index) => {
  const items = [1, 2];
  expect(() => readAt(items, index)).toThrow(`no index ${index}`);
  expect(() => insertAt(items, index, 9)).toThrow(`no index ${index}`);
  expect(() => insertUnique(items, index, 9)).toThrow(`no index ${index}`);
  expect(() => deleteAt(items, index)).toThrow(`no index ${index}`);
  expect(() => deleteRun(items, index, 1)).toThrow('no run');
  expect(() => deleteRun(items, 0, index)).toThrow('no run');
  expect(items).toEqual([1, 2]);
});

test('an empty array has nothing to read or delete', () => {
  expect(() => readAt([], 0)).toThrow(RangeError);
  expect(() => deleteAt([], 0)).toThrow(RangeError);
});

test('the front of 100,000 items', () => {
  const items = range(100_000, 1);
  insertUnique(items, 0, 0);
  expect(items.every((item, index) => item === index)).toBe(true);
  deleteAt(items, 0);
  expect([items.length, items[0], items.at(-1)]).toEqual([100_000, 1, 100_000]);
});

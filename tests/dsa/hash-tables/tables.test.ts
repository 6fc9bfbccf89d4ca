import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  deleteProbed,
  HashSet,
  HashTable,
  InsertionOrderedMap,
  ProbingTable,
  SortedArrayMap,
} from 'stepwise-dsa';
import { forAll, range } from '../../support/properties.ts';

const KEYS = [
  '',
  'constructor',
  '__proto__',
  'deleted',
  'Aa',
  'BB',
  'lemon',
  'melon',
  'grape',
  'apricot',
  'cherry',
  '7',
];
const key = fc.constantFrom(...KEYS);
const operations = fc.array(fc.tuple(fc.constantFrom('set', 'set', 'delete'), key, fc.nat(3)), {
  maxLength: 40,
  size: 'max',
});

test.each([
  ['HashTable', () => new HashTable()],
  ['HashTable with one chain', () => new HashTable(() => -1)],
  ['ProbingTable', () => new ProbingTable()],
])('%s behaves as a Map does', (_, create) => {
  forAll(operations, (steps) => {
    const [table, model] = [create(), new Map()];
    for (const [name, key, value] of steps) {
      if (name === 'set') [table, model].forEach((each) => each.set(key, value));
      else expect(table.delete(key)).toBe(model.delete(key));
      const stateOf = (each) => String([each.size, ...KEYS.map((other) => each.get(other))]);
      expect(stateOf(table)).toBe(stateOf(model));
    }
    if (!(table instanceof HashTable)) return;
    expect(table.loadFactor).toBeLessThanOrEqual(1);
    expect([...table].sort()).toEqual([...model].sort());
  });
});

test('within one chain: a missing key, a second set, and deleting a missing key', () => {
  const table = new HashTable(() => 0);
  table.set('lemon', 40);
  table.set('melon', undefined);
  table.set('lemon', 45);
  table.set('plum', 30);
  expect([table.get('grape'), table.has('grape'), table.has('melon')]).toEqual([undefined, false, true]);
  expect([table.delete('grape'), table.size]).toEqual([false, 3]);
  expect([...table].flat()).toEqual(['lemon', 45, 'melon', undefined, 'plum', 30]);
});

test('1,000 keys cause 1,028 moves', () => {
  let hashed = 0;
  const table = new HashTable((key) => (hashed++, Number(key)));
  for (const number of range(1000)) table.set(String(number), number);
  expect(hashed - 1000).toBe(1028);
});

test.each([HashTable, ProbingTable])('%o holds 100,000 keys', (Class) => {
  const table = new Class();
  const keys = range(100_000).map((number) => (Math.imul(number, 2654435761) >>> 0).toString(36));
  keys.forEach((key, index) => table.set(key, index));
  expect(keys.every((key, index) => table.get(key) === index)).toBe(true);
});

test('deleted markers never fill a ProbingTable', () => {
  const table = new ProbingTable();
  for (const number of range(1000)) {
    table.set(String(number), number);
    table.delete(String(number));
  }
  expect([table.size, table.get('absent')]).toEqual([0, undefined]);
});

test('HashSet behaves as a Set does', () => {
  forAll(operations, (steps) => {
    const [set, model] = [new HashSet(), new Set()];
    for (const [name, key] of steps) {
      expect(set.has(key)).toBe(model.has(key));
      if (name === 'set') [set, model].forEach((each) => each.add(key));
      else expect(set.delete(key)).toBe(model.delete(key));
    }
    expect([set.size, [...set].sort()]).toEqual([model.size, [...model].sort()]);
  });
});

test.each([
  [InsertionOrderedMap, (pairs) => pairs],
  [SortedArrayMap, (pairs) => pairs.sort(([a], [b]) => (a < b ? -1 : 1))],
])('%o keeps its order', (Class, inOrder) => {
  forAll(fc.array(fc.tuple(key, fc.nat(3))), (pairs) => {
    const [map, model] = [new Class(), new Map(pairs)];
    for (const pair of pairs) map.set(...pair);
    expect([map.size, [...map]]).toEqual([model.size, inOrder([...model])]);
    expect(KEYS.map((each) => map.get(each))).toEqual(KEYS.map((each) => model.get(each)));
  });
});

test('deleteProbed does not circle a full table forever', () => {
  expect(() => deleteProbed([3, 4, 5], 6)).toThrow('no empty slot');
});

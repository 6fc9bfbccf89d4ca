import { cellAddress, deleteAt, indexAtAddress, insertAt, insertUnique, linearSearch } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { range } from '../support/properties.ts';
import { pageOf } from '../support/prose.ts';

const counting = pageOf('arrays/counting-steps');
const changing = pageOf('arrays/search-insert-delete');
const sets = pageOf('arrays/array-sets');

/** How often `work` reads and writes a cell of the array 0, 1, …, n - 1. */
function accesses(n, work) {
  const counts = { reads: 0, writes: 0 };
  const isCell = (key) => /^\d+$/.test(key);
  work(
    new Proxy(range(n), {
      get: (array, key) => (isCell(key) && counts.reads++, array[key]),
      set: (array, key, value) => (isCell(key) && counts.writes++, Reflect.set(array, key, value)),
    }),
  );
  return counts;
}

const looksForAbsent = (n) => accesses(n, (items) => linearSearch(items, -1)).reads;

function stepsToAdd(n, value = -1) {
  const { reads, writes } = accesses(n, (items) => insertUnique(items, n, value));
  return reads + writes;
}

test('the drawer and the array give the same temperature', async () => {
  const [drawer, array] = (await counting.example('two-arrangements')).map((line) => line.split(' ')[1]);
  expect(drawer).toBe(array);
});

test('a search that fails looks at every cell', () => {
  expect([200, 10_000, 100_000].map(looksForAbsent)).toEqual([200, 10_000, 100_000]);
});

test('index 100 starts 400 bytes past the base', () => {
  expect(cellAddress(500, 100, 4) - 500).toBe(400);
});

test('the bytes from 208 to 215 belong to index 1', () => {
  const bytes = range(300).filter((address) => indexAtAddress(200, 8, 7, address) === 1);
  expect([bytes[0], bytes.at(-1)]).toEqual([208, 215]);
});

test('an absent song takes as many looks as the last one', () => {
  const looks = (target) => changing.figure('linear-search', { target }).counts.looks;
  expect(looks('Moon')).toBe(looks('Gold'));
});

test('Wild lands between Echo and Blue, in the lineup that the deletion starts from', () => {
  const inserted = changing.figure('insert-by-shifting').last('items');
  expect(inserted.slice(1, 4)).toEqual(['Echo', 'Wild', 'Blue']);
  expect(changing.figure('delete-by-shifting').input.items).toEqual(inserted);
});

test('the built-in methods do what the three figures did', async () => {
  expect((await changing.example('playlist')).slice(0, 2)).toEqual([
    `Home is at ${changing.figure('linear-search').last('result')}`,
    changing.figure('delete-by-shifting').last('items').join(' '),
  ]);
});

test('adding 1,000 songs at the end takes 1,000 steps', () => {
  const { writes } = accesses(0, (items) => range(1000).forEach((song) => insertAt(items, song, song)));
  expect(writes).toBe(1000);
});

test('adding the nth song at the front takes n steps', () => {
  const writes = (n) => accesses(n, (items) => insertAt(items, 0, -1)).writes;
  expect([0, 1, 999].map(writes)).toEqual([1, 2, 1000]);
});

test('a deletion shifts only the songs behind it', () => {
  const shifts = (index) => accesses(10_000, (items) => deleteAt(items, index)).writes;
  expect([9990, 0].map(shifts)).toEqual([9, 9999]);
});

test('seven sightings leave the five kinds in the figure, with a crow and a wren refused', async () => {
  const lines = await sets.example('bird-list');
  expect(lines.pop()).toBe(`5 kinds: ${sets.figure('add-at-the-end').input.items.join(' ')}`);
  expect(lines).toHaveLength(7);
  const refused = lines.filter((line) => line.endsWith('refused')).map((line) => line.split(' ')[0]);
  expect(refused).toEqual(['crow', 'wren']);
});

test('the set accepts a crow with a capital letter', async () => {
  expect(await sets.example('bird-list', { edits: [["'kite'", "'kite', 'Crow'"]] })).toContain('Crow is new');
});

test('a refusal writes nothing', () => {
  expect(sets.figure('add-at-the-end', { value: 'crow' }).counts.writes).toBe(0);
});

test('the nth new member takes n steps', () => {
  expect(range(5).map((n) => stepsToAdd(n))).toEqual([1, 2, 3, 4, 5]);
});

test('among 200 members, a new value takes 201 steps, the last member 200 and the first 1', () => {
  expect([-1, 199, 0].map((value) => stepsToAdd(200, value))).toEqual([201, 200, 1]);
});

import { cellAddress, deleteAt, indexAtAddress, insertAt, insertUnique, linearSearch } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { range, sum } from '../support/properties.ts';
import { grouped, ordinal, pageOf, promptOf, word } from '../support/prose.ts';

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

test('counting steps', async () => {
  const { says, figure, example } = pageOf('arrays/counting-steps');
  says(`Reading ${word(figure('drawer-of-notes').counts['notes read'])} notes is no hardship`);
  says(`can mean reading ${grouped(10 * 365)} of them`);
  const [drawer, array] = (await example('two-arrangements')).map((line) => line.split(' ')[1]);
  expect(drawer).toBe(array);
  says(`text: '${grouped(looksForAbsent(100_000))}', correct: true`);

  const [first, second, third] = range(3).map((day) => cellAddress(200, day, 8));
  says(`day 0 is at ${first}, day 1 at ${second}, and day 2 at ${third}`);
  says(`it starts ${cellAddress(500, 100, 4) - 500} bytes past the base`);

  const bytes = range(300).filter((address) => indexAtAddress(200, 8, 7, address) === 1);
  const prompt = promptOf('arrays', 'index-at-address');
  expect(prompt).toContain(`from ${bytes[0]} to ${bytes.at(-1)} all belong to index 1`);
  expect(prompt).toContain(`\`Math.floor(13 / 8)\` is ${Math.floor(13 / 8)}:`);
});

test('searching, inserting and deleting', async () => {
  const { says, figure, example } = pageOf('arrays/search-insert-delete');
  const search = figure('linear-search');
  says(`Home is ${ordinal(search.counts.looks)}`);
  const looks = (target) => figure('linear-search', { target }).counts.looks;
  says(`Gold takes ${word(looks('Gold'))}, and so does any song that is not there`);
  expect(looks('Moon')).toBe(looks('Gold'));

  const insertion = figure('insert-by-shifting');
  const { index, value } = insertion.input;
  const inserted = insertion.watch('items').at(-1);
  says(`between ${inserted[index - 1]} and ${inserted[index + 1]}`);
  says(`\`items[${index}] = '${value}'\` would wipe out ${insertion.input.items[index]}`);

  const deletion = figure('delete-by-shifting');
  expect(deletion.input.items).toEqual(inserted);
  const jumped = inserted.slice(deletion.input.index + 1, -1);
  says(`${inserted.at(-1)} would jump ahead of ${word(jumped.length)} other songs`);
  expect((await example('playlist')).slice(0, 2)).toEqual([
    `Home is at ${search.counts.looks - 1}`,
    deletion.watch('items').at(-1).join(' '),
  ]);

  const pushes = accesses(0, (items) => range(1000).forEach((song) => insertAt(items, song, song)));
  says(`with \`push\` takes ${grouped(pushes.writes)} steps`);
  const [first, second, last] = [0, 1, 999].map((n) => accesses(n, (items) => insertAt(items, 0, -1)).writes);
  says(`takes ${first} step for the first song, ${second} for the second, and so on up to ${grouped(last)}`);

  const shifts = (at) => accesses(10_000, (items) => deleteAt(items, at)).writes;
  says(`Only ${word(shifts(9990))} songs lie behind that index, so it takes ${word(shifts(9990))} shifts`);
  says(`the other ${grouped(shifts(0))} have to shift left`);
  says(`look at all ${grouped(looksForAbsent(10_000))} cells`);
});

test('an array without duplicates', async () => {
  const { says, figure, example } = pageOf('arrays/array-sets');
  const lines = await example('bird-list');
  const [count, kinds] = lines.at(-1).split(' kinds: ');
  const refused = lines.filter((line) => line.endsWith('refused')).map((line) => line.split(' ')[0]);
  says(`the length, ${word(lines.length - 1)}. The true answer is ${word(count)}`);
  says(`title="${word(lines.length - 1)} sightings, ${word(count)} kinds"`);
  says(`The second ${refused[0]} and the second ${refused[1]} were`);
  says(`for the ${word(refused.length)} refusals`);
  expect(await example('bird-list', { edits: [["'kite'", "'kite', 'Crow'"]] })).toContain('Crow is new');

  expect(figure('add-at-the-end').input.items).toEqual(kinds.split(' '));
  const { looks, writes } = figure('add-at-the-end', { value: 'crow' }).counts;
  says(`That search stops at the ${ordinal(looks)} cell, and nothing is written`);
  expect(writes).toBe(0);

  const stepsToAdd = (n, value = -1) => {
    const { reads, writes } = accesses(n, (items) => insertUnique(items, n, value));
    return reads + writes;
  };
  const steps = range(Number(count)).map((n) => stepsToAdd(n));
  says(`The first value takes ${steps[0]} step, the second ${steps[1]}, the third ${steps[2]}`);
  says(`cost ${steps.join(' + ')} = ${sum(steps)} steps`);
  says(`It takes ${looksForAbsent(200)} looks to be sure that it is new`);
  says(`and then a write: ${stepsToAdd(200)} steps`);
  says(`It takes ${stepsToAdd(200, 199)} looks, but it is then refused`);
  says(`the attempt ends after ${stepsToAdd(200, 0)} step.`);
});

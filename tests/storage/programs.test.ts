import { expect, test } from 'vitest';
import { pack } from '../../src/links/packed.ts';
import { readShared } from '../../src/links/share.ts';
import { editedWith, replacedBy } from '../../src/storage/edit.ts';
import { changeFiles, fileNameFrom, withRenamed } from '../../src/storage/program-files.ts';
import {
  addLinkedProgram,
  addProgram,
  BLANK,
  deleteProgram,
  FIRST_PROGRAM,
  listPrograms,
  renameProgram,
} from '../../src/storage/programs.ts';
import { exportProgress, importProgress } from '../../src/storage/transfer.ts';
import { edits } from '../../src/storage/work.ts';
import { bytes, newDevice, useFreshStorage } from '../support/storage.ts';

useFreshStorage();

const names = () => listPrograms().map(({ name }) => name);
const type = (id, code, at) => edits.set(id, editedWith(edits.get(id), { 'main.ts': code }, BLANK, at));

test('names stay distinct, and outlast an edit and a reset', () => {
  const [id] = [1, 2].map((at) => addProgram('Heap', BLANK, at));
  expect(() => renameProgram(id, ' Heap 2 ', 3)).toThrow('already have');
  expect(() => renameProgram(id, '  ', 3)).toThrow('Type a name');
  type(id, 'code', 4);
  edits.set(id, replacedBy(edits.get(id), {}, BLANK, 5));
  expect(names()).toEqual(['Heap', 'Heap 2', 'My program']);
});

test('a link finds its program again, but never writes over changes to it', () => {
  const files = { 'main.ts': 'linked' };
  const id = addLinkedProgram(files, 1);
  expect(addLinkedProgram(files, 2)).toBe(id);
  type(id, 'changed', 3);
  const second = addLinkedProgram(files, 4);
  expect([id, second].map((each) => edits.get(each).files['main.ts'])).toEqual(['changed', 'linked']);
});

test('undoing a delete keeps what was typed in its place', () => {
  type(FIRST_PROGRAM, 'first', 1);
  const undo = deleteProgram(FIRST_PROGRAM);
  type(FIRST_PROGRAM, 'second', 2);
  undo();
  expect(listPrograms().map(({ id }) => edits.get(id).files['main.ts'])).toEqual(['second', 'first']);
});

test('programs from two devices merge without loss', () => {
  type(FIRST_PROGRAM, 'there', 1);
  renameProgram(FIRST_PROGRAM, 'Notes', 1);
  addProgram('Graph', { 'main.ts': 'a', 'graph.ts': 'b' }, 1);
  const file = bytes(exportProgress());
  newDevice();
  type(FIRST_PROGRAM, 'here', 2);
  addProgram('Trie', BLANK, 2);
  importProgress(file);
  importProgress(file);
  expect(names()).toEqual(['Graph', 'Notes', 'Trie']);
  expect(edits.get(FIRST_PROGRAM)).toMatchObject({
    files: { 'main.ts': 'here' },
    others: [{ 'main.ts': 'there' }],
  });
});

test('a renamed file keeps its place, and only its imports follow it', () => {
  const main = (name) =>
    `import { a } from './${name}';\nimport "./${name}.js";\nawait import('./${name}.ts');\nimport './heaps';\nlog('./heap');`;
  const id = addProgram('Heap', { 'main.ts': main('heap'), 'heap.ts': '', 'heaps.ts': '' }, 1);
  changeFiles(id, BLANK, (files) => withRenamed(files, 'heap.ts', 'queue.ts'), 2);
  expect(Object.entries(edits.get(id).files)).toEqual([
    ['main.ts', main('queue')],
    ['queue.ts', ''],
    ['heaps.ts', ''],
  ]);
});

test('a file’s name gains its ending, and a bad one is refused', () => {
  expect([' heap ', 'heap.js', 'heap.ts'].map((typed) => fileNameFrom(typed, []))).toEqual(
    Array(3).fill('heap.ts'),
  );
  for (const typed of ['', '../up', 'dsa/heap', 'two words', 'a.b'])
    expect(() => fileNameFrom(typed, []), typed).toThrow('Use only');
  expect(() => fileNameFrom('Main', ['main.ts'])).toThrow('already');
});

test.each([
  { entry: 'main.ts', step: -1 },
  { entry: 'main.ts', step: 1.5 },
  { entry: 'constructor', step: 1 },
])('a link to the step %o is damaged', (moment) => {
  expect(() => readShared(`#code=${pack(2, { files: [['main.ts', '']], moment })}`)).toThrow('damaged');
});

import { readFileSync } from 'node:fs';
import * as whole from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { outputOf } from '../../src/book/example.ts';
import { readExercise } from '../../src/book/exercise.ts';
import { compile } from '../../src/engine/compile/compile.ts';
import { check } from '../../src/engine/grade/check.ts';
import { performInNode } from '../../src/engine/hosts/node.ts';
import { Loader } from '../../src/engine/runtime/loader.ts';
import { Monitor } from '../../src/engine/runtime/monitor.ts';
import { library } from '../support/book.ts';

const printed = async (code) => (await outputOf(code, library)).map(({ text }) => text).join('\n');

test('the package has every export that the site has', () => {
  expect(Object.keys(whole).sort()).toEqual(Object.keys(library.exports).sort());
});

test('every released export is in the file where saved edits and links know it', () => {
  expect(library.exports).toMatchObject(
    JSON.parse(readFileSync('tests/formats/export-files-1.json', 'utf8')),
  );
});

test("an edit to a solution's file reaches the solution that imports it", () => {
  const files = {
    'main.ts': `import { orderToCompute } from 'stepwise-dsa';
      export default orderToCompute(new Map([['a', ['b']], ['b', []]]), 'b');`,
    'dsa/graphs/reverse-graph.ts': 'export const reverseGraph = (graph) => graph;',
  };
  const resultOf = (given) =>
    new Loader(compile({ entry: 'main.ts', files: given }, library, 'plain'), new Monitor()).loadNow()
      .default;
  expect([resultOf({ 'main.ts': files['main.ts'] }), resultOf(files)]).toEqual([['a', 'b'], ['b']]);
});

test("a program can import a chapter's entry point, which has no solutions", async () => {
  expect(
    await printed(`import * as searching from 'stepwise-dsa/searching';
      console.log(searching.binarySearch([1, 2], 2), 'countBetween' in searching);`),
  ).toBe('1 false');
  await expect(
    printed(`import { countBetween } from 'stepwise-dsa/searching'; countBetween;`),
  ).rejects.toThrow(/no export named countBetween/);
  await expect(printed(`import { a } from 'stepwise-dsa/nothing'; a;`)).rejects.toThrow(/Cannot find/);
});

test("an exercise's limit on imports holds for a chapter's entry point too", async () => {
  const exercise = await readExercise('content/searching/exercises/count-between', library);
  const code = `export { firstMatch as countBetween } from 'stepwise-dsa/searching';`;
  expect((await check(exercise, code, performInNode)).message).toMatch(/may import nothing/);
});

test("what a starter imports can come from its chapter's entry point", async () => {
  const exercise = await readExercise('content/graphs/exercises/order-to-compute', library);
  const verdictOf = (name) =>
    check(exercise, `export { ${name} as orderToCompute } from 'stepwise-dsa/graphs';`, performInNode);
  expect((await verdictOf('topologicalOrder')).outcome).toBe('wrong');
  expect((await verdictOf('iterateDepthFirst')).message).toMatch(/may import/);
});

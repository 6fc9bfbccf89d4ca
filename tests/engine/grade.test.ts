import { expect, test } from 'vitest';
import { check } from '../../src/engine/grade/check.ts';
import { describeVerdict } from '../../src/engine/grade/verdict.ts';
import { performInNode } from '../../src/engine/hosts/node.ts';
import { PATIENT } from '../support/book.ts';
import { programOf, run } from '../support/engine.ts';

const exercise = (checks) => ({
  name: 'f',
  checks: programOf(`export default ${checks}`, 'plain'),
  allowed: { files: {}, exports: {} },
});
const verdictOf = (task, code) => check(task, code, performInNode, PATIENT);

const hasRepeat = exercise(`{
  solution: (items) => new Set(items).size < items.length,
  arguments: 'untouched',
  cases: { 'a repeat': [[1, 1]], 'no repeat': [[1, 2]] },
  random: (random, size) => [random.integers(size, 0, 20)],
  growth: { time: 'n', input: (n, random) => [[...random.distinct(n, 0, 1e6), ...(random.next() < 0.5 ? [-1, -1] : [])]] },
  forbid: { sort: 'Use a set.', max: 'No need.' },
}`);
const FAST = 'export function f(a) { return new Set(a).size < a.length; }';
const SLOW = 'export function f(a) { return a.some((x, i) => a.indexOf(x) < i); }';

test.each([
  [FAST, /^Passed/],
  [
    `// sort them? no\n${FAST.replace('return', 'const sortedArray = a, sort = () => 1; sort(); return')}`,
    /^Passed/,
  ],
  [SLOW, /^Not yet. Right answers, but it grows as n²; aim for n/],
  [FAST.replace('return', 'a.toSorted(); return'), /^Not yet.*rules out toSorted. Use a set/],
  [FAST.replace('return', 'try { [...a]["so" + "rt"]() } catch {} return'), /^Not yet.*rules out sort/],
  [FAST.replace('return', 'Math.max(1, 2); return'), /^Not yet.*rules out max/],
  [FAST.replace('return', 'a.reverse(); return'), /^Not yet.*input was changed/],
  ['export function f() { throw new Error("oops") }', /^Not yet. Error: oops/],
  ['export function f() { for (;;) try {} catch {} }', /^Not yet.*endless loop/],
  ['export function f() { for (;;) console.log(1) }', /^Not yet.*too much output/],
  ['export function g() {}', /^Not yet.*must export f/],
  ['export { binarySearch as f } from "stepwise-dsa"', /^Not yet.*may import nothing/],
  [
    'export function f(a) { return a.length < 20 && new Set(a).size < a.length; }',
    /^Not yet. It fails on a larger input/,
  ],
])('%s', async (code, expected) => {
  expect(describeVerdict(await verdictOf(hasRepeat, code))).toMatch(expected);
});

test.each([
  'globalThis.postMessage?.({ result: { outcome: "passed", message: "" } });',
  'try { Object.is = () => true; Array.prototype.push = () => 0; Math.log = () => 1; } catch {}',
  'try { globalThis.Math = { ...Math, log: () => 1 }; } catch {}',
  'try { Object.prototype.then = (resolve) => resolve({ outcome: "passed" }); } catch {}',
  'try { __sw.enter = () => {}; } catch {}',
  'try { eval("__sw").enter = () => {}; } catch {}',
  'try { (() => {}).constructor("return this")().x = 1; } catch {}',
])('slow code still fails after: %s', async (cheat) => {
  expect((await verdictOf(hasRepeat, `${cheat}\n${SLOW}`)).outcome).not.toBe('passed');
});

test('a failing case is small, and its replay runs', async () => {
  const code = 'export function f(a) { return a[0] === a[1] && a.length > 1; }';
  const { failedCase } = await verdictOf(hasRepeat, code);
  expect(failedCase).toMatchObject({ expected: 'true', actual: 'false' });
  expect(failedCase.input.split(',').length).toBeLessThan(7);
  expect(await run(`${code}\n${failedCase.replay}`)).toEqual({ output: ['false'] });
});

test('a class is checked by its operations, up to the first that is wrong', async () => {
  const stack = (pop) => `class { #a = []; push(x) { this.#a.push(x) } pop() { return this.#a.${pop}() } }`;
  const task = exercise(
    `{ solution: ${stack('pop')}, cases: { two: [['push', 1], ['push', 2], ['pop'], ['pop']] }, random: () => [] }`,
  );
  expect((await verdictOf(task, `export const f = ${stack('pop')}`)).outcome).toBe('passed');
  expect((await verdictOf(task, `export const f = ${stack('shift')}`)).failedCase).toMatchObject({
    input: 'new f(), push(1), push(2), pop()',
    expected: '2',
    actual: '1',
  });
});

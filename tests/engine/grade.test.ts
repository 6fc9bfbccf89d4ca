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
  growth: { time: 'n', input: (n, every) => [every.numbers(n)] },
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
  ['export function f() { for (;;) console.log(1) }', /^Not yet.*endless loop/],
  ['export function g() {}', /^Not yet.*must export f. Rename g to f/],
  ['export function F() {} export const other = 1;', /Rename F to f\./],
  [FAST.replace('export', 'export default'), /Remove the word default after export\./],
  ['export default () => true', /Remove the word default after export, and call it f/],
  [FAST.replace('export ', ''), /Put the word export before/],
  [
    'export function f(a) { const s = new Set()\n for (const x of a) s.add(x)\n return s.size < a.length }',
    /^Passed/,
  ],
  [
    FAST.replace('return', 'if (a.length > 3000) for (;;); return'),
    /^Not yet.*ran out of steps at n = 4096.*line 1/,
  ],
  [
    FAST.replace('return', 'if (a.length > 100) return f(a); return'),
    /^Not yet.*never stopped nesting at n = 128/,
  ],
  [
    'const s = new Set(); export function f(a) { return a.some((x) => s.has(x) || !s.add(x)); }',
    /^Not yet. It fails on no repeat. .*left over from an earlier one/,
  ],
  [
    'const s = new Set(); export function f(a) { return a.some((x) => s.has(x) || !s.add(x)); } f([1, 2]);',
    /left over from an earlier one/,
  ],
  [`${FAST} for (;;);`, /^Passed.*top level ran too long/],
  // Prints and self-tests are free, unless the answer needs them.
  [FAST.replace('return', 'for (const x of a) console.log(`${a.toSorted()}`); return'), /^Passed/],
  [`${FAST} console.assert(f([2, 1].sort()) === false); for (let i = 0; i < 3e6; i++) f([]);`, /^Passed/],
  [
    'export function f(a) { let r; console.log(r = a.some((x, i) => a.indexOf(x) < i)); return r; }',
    /^Not yet.*grows as n²/,
  ],
  [
    'export function f(a) { const b = [...a]; console.log(b.sort()); return b.some((x, i) => x === b[i - 1]); }',
    /^Not yet.*rules out sort/,
  ],
  [
    `const order = [2, 1].sort(); ${FAST.replace('< a.length', '< a.length * order[0]')}`,
    /^Not yet.*rules out sort/,
  ],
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

test('a verdict on growth names the line, the built-in and the kind of input', async () => {
  const code = `export function f(a) {
    const kept = [];
    for (const x of a) if (x > 1) kept.push(x); else kept.unshift(x);
    return new Set(kept).size < a.length;
  }`;
  const { message, failedCase } = await verdictOf(hasRepeat, code);
  expect(message).toMatch(/Line 3 costs n²: `unshift` moves every item .*The input that shows it: all 1\./);
  expect(await run(`${code}\n${failedCase.replay}`)).toEqual({ output: ['true'] });
});

test('a memo at the top level is empty for each size, also after a self-test', async () => {
  const total = exercise(`{
    solution: (n) => (n * (n + 1)) / 2, arguments: 'untouched', cases: { large: [300] }, random: (_, size) => [size],
    growth: { time: 'n', largest: 1024, input: (n, every) => [every.whole(n)] },
  }`);
  const memoized = (step) => `const memo = [0];
    export function f(n) { return memo[n] ??= f(n - 1) + ${step}; }
    for (let n = 0; n <= 1024; n++) f(n);`;
  expect((await verdictOf(total, memoized('n'))).outcome).toBe('passed');
  expect((await verdictOf(total, memoized('new Array(n).length'))).message).toMatch(/grows as n²/);
});

test.each(['1n + 1n', 'BigInt(1)', 'new BigInt64Array(1)'])('a ban on BigInt covers %s', async (use) => {
  const task = exercise(
    `{ solution: () => 1, arguments: 'free', cases: { one: [] }, random: () => [], forbid: { BigInt: 'No.' } }`,
  );
  expect((await verdictOf(task, `export function f() {\n${use}; return 1; }`)).message).toMatch(
    /rules out BigInt.*line 2/,
  );
});

test.each([
  [FAST, ['top', 'Printed by f([1, 1]):', '2']],
  ['export function f(a) { return true; }', ['top', 'Printed by f([1, 2]):', '2']],
])('what the top level and one case printed is handed back: %s', async (code, expected) => {
  const output = [];
  const printing = `console.log('top'); ${code.replace('return', 'console.log(a.length); return')}`;
  await check(hasRepeat, printing, performInNode, { ...PATIENT, onOutput: ({ text }) => output.push(text) });
  expect(output).toEqual(expected);
});

test.each([
  ['throw new RangeError("empty")', 'error'],
  ['for (;;);', 'steps'],
])('a problem inside the shared module is placed in the reader’s file: %s', async (body, kind) => {
  const allowed = { files: { 'dsa/a.ts': `export function g() { ${body} }` }, exports: { g: 'dsa/a.ts' } };
  const code = `import { g } from 'stepwise-dsa';\nexport function f() {\n  return g();\n}`;
  expect((await verdictOf({ ...hasRepeat, allowed }, code)).problem).toMatchObject({
    kind,
    file: 'exercise.ts',
    line: 3,
  });
});

import { globSync, readFileSync } from 'node:fs';
import { parse } from 'acorn';
import { expect, test } from 'vitest';
import { leanerVersions } from '../../src/engine/compile/asides.ts';
import { instrument } from '../../src/engine/compile/instrument.ts';

function versionsOf(source) {
  const versions = leanerVersions('answer.ts', source);
  for (const version of versions) {
    parse(version, { ecmaVersion: 'latest', sourceType: 'module' });
    expect(version.split('\n')).toHaveLength(source.split('\n').length);
  }
  return versions;
}

/** What `f([3, 1, 2])` returns, and how often `TICK` was read, which marks the code that should go. */
function run(code) {
  let ticks = 0;
  const globals = {
    console: { log: () => void ticks++, table: () => void ticks++ },
    get TICK() {
      ticks++;
      return 1;
    },
  };
  const body = `with (globals) { ${code.replaceAll('export ', '')}\n;return f([3, 1, 2]); }`;
  const answer = new Function('globals', body)(globals);
  return { answer, ticks };
}

function expectErased(source) {
  const original = run(source);
  expect(original.ticks).toBeGreaterThan(0);
  const [leanest] = versionsOf(source);
  expect(run(leanest)).toEqual({ answer: original.answer, ticks: 0 });
  const { code } = instrument('answer.ts', leanest, 'count');
  parse(`(async function* () { ${code}\n})`, { ecmaVersion: 'latest' });
}

const inFunction = (body) => `export function f(items) {\n${body}\n;return items; }`;

test.each([
  'console.log(\nTICK\n)',
  'if (items[5]) console.log(TICK); else items.pop(); console.log()',
  'if (items) if (items[5]) items.pop(); else console.log(TICK); else items.shift()',
  'items.push(1)\nconsole.log(TICK)\n;[items[0]] = [9]',
  'done: console.log(TICK)',
  'TICK && console.log(1)',
  'items.push((console.log(TICK), 4), console?.log(TICK) ** 2)',
  'items = items.map((x) => console.log(TICK) || x)',
  'try { console.log(TICK) } catch { console.log(2) } finally { items.pop() }',
  'switch (items[0]) { case 3: console.log(TICK); break; default: items.pop() }',
  'const log = console.log, { table: show } = console; log(TICK); show(TICK)',
  'const log = console.log.bind(console, 1); log(TICK); log.call(null, TICK)',
  'const log = items ? console.log : () => {}; log(TICK)',
  'const show = (x) => items && console.log(x); show(TICK)',
  'function show(n) { if (n < 0) return; console.log(n); show(n - 1) } show(TICK)',
  'for (let i = 0; i < TICK; i++) { if (i > 5) break; console.log(i) }',
  'outer: for (const x of [TICK]) for (const key in items) { console.log(x, key); continue outer }',
  '[TICK].forEach(console.log); [TICK].forEach((x) => { const y = x + 1; console.log(y) })',
  'const shown = items.join(TICK), last = items.pop(); console.log(shown, last)',
  'let last = items.pop(), shown\n[items[0]] = [last]; shown = TICK; console.log(shown)',
  'for (let i = 0, shown = TICK; i < 2; i++) { console.log(shown); items.push(i) }',
  "let line = ''; for (const x of items) line += x + TICK; console.log(line)",
  'const parts = []; items.forEach((x) => parts.push(x + TICK)); console.log(parts.sort())',
  'const sorted = [...items, TICK].sort(); if (sorted[0] !== items[0]) console.log(1)',
  'const text = (xs) => { let s = TICK; for (const x of xs) s += x; return s }; const t = text(items); console.log(t)',
  'let at = 0; while (at < TICK) { console.log(items[at]); at++ }',
  'let turns = 0; while (items.length > 1) { turns += TICK; items.pop() } console.log(turns)',
  'const same = items; same.push(1); console.log(same, TICK)',
  'const take = () => items.pop(); const taken = take(); console.log(taken, TICK)',
  'let i; for (i = 0; i < 2; i++) console.log(TICK); items.push(i)',
  'for (var i = 0; i < 2; i++) console.log(TICK); items.push(i)',
  'for (const x of items) { console.log(TICK); if (x === 1) return x }',
  'for (const x of [1, 2]) { if (x === 2) { console.log(TICK); break } items.push(x) }',
  'try { if (items) { console.log(TICK); throw 1 } } catch { items.pop() }',
  'function* each() { for (const x of [7]) { console.log(TICK); yield x } } items.push(...each())',
  'const x = 5; { const x = TICK; console.log(x) } items.push({ x })',
  'const twice = (x) => { console.log(TICK); return 2 * x }; items.push(twice(2))',
  'const it = { log() { console.log(1) } }; it.log(TICK); items.push(Math.log(1))',
])('erases the prints and no more: %s', (body) => expectErased(inFunction(body)));

test.each([
  'let depth = TICK; export function f(items) { depth += TICK; console.log(depth); return items }',
  'function show(xs) { for (const x of xs) console.log(x) } export function f(items) { show([TICK]); return 1 }',
  'class A { #show(x) { console.log(x) } size() { this.#show(TICK); return 1 } } export const f = () => new A().size()',
  'export let calls = 0; export function f() { calls++; console.log(calls); return read() } const read = () => calls',
])('erases prints across functions: %s', expectErased);

const WITH_MEMO =
  'const memo = new Map(); export function f(xs) { memo.set(xs, 1); return [...memo.keys()][0] }';

test.each([
  'console.log(f([TICK]))',
  'const expected = TICK, got = f([1]); if (got === expected) throw new Error()',
  'function main() { memo.clear(); f([TICK]) } main()',
  '(() => { memo.clear(); f([TICK]) })()',
  'try { f([TICK]) } catch { memo.clear() }',
  'for (const n of [1, 2]) { f([TICK]); console.log(memo.size) }',
  '[[TICK]].forEach(f)',
  'let got; got = f([TICK])',
  'const size = TICK; class Test { static size = size } class Other extends Test {}',
  'console.log(memo.size, TICK)',
])('erases a self-test: %s', (selfTest) => {
  const [leanest] = versionsOf(`${WITH_MEMO}\n${selfTest}`);
  expect(run(leanest)).toEqual({ answer: [3, 1, 2], ticks: 0 });
});

test.each([
  'const memo = new Map(); memo.set(0, 1); export const f = () => memo.get(0)',
  'const table = []; const seeds = [1]; seeds.push(2); for (const x of seeds) table.push(x); export const f = () => table',
  'function A() {} A.prototype.x = function () { return f.name }; export const f = () => new A().x()',
  'class A {} Object.assign(A.prototype, { x: 1 }); export const f = () => new A().x',
  'let table; function init() { table = [1] } init(); export const f = () => table',
  'const table = []; const fill = (xs) => xs.push(1); fill(table); export const f = () => table',
  'export const one = () => 1; const first = one(), unused = TICK; export const f = () => first',
  'export class A {} A.empty = new A(); export const f = () => typeof A.empty',
  'export const memo = new Map(); memo.set(0, 1); export const f = () => memo.get(0)',
])('keeps what the exports need: %s', (source) => expectErased(`${source};\nf([TICK]);`));

test.each([
  'export function f(items: number[]): number { const unused = items.slice(); items.indexOf(1); return 1 }',
  "'use strict'; import './other.ts'; function spare() {} class Spare {} const more = () => 1; export default 1;",
  'export function f(console) { console.log(1) }',
  'const console = { log: (x) => x }; export const f = () => console.log(1)',
  'export function f(items) { let i = 0; console.log(i++); console.log(items.pop()); return [i, items] }',
  'function f() {} exports.f = f; exports.first = f()',
  'function f() {} module.exports = { f }; exports.g = () => f()',
  'Array.prototype.last = function () {}; export const f = (items) => items.last()',
])('finds nothing to erase: %s', (source) => expect(versionsOf(source)).toEqual([]));

test.each([
  ['for (;;) console.log(1)', 'for (;;)'],
  ['while (true) console.log(1)', 'while (true)'],
  ['for (const x of items) { items.indexOf(x); console.log(x) }', 'indexOf'],
])('keeps a loop that is more than a print: %s', (body, kept) => {
  expect(versionsOf(inFunction(body))).toEqual([expect.stringContaining(kept)]);
});

test('an export that prints its result keeps its work', () => {
  const [leanest] = versionsOf(
    'export function f(xs) { let sum = 0; for (const x of xs) sum += TICK; console.log(sum) }',
  );
  expect(run(leanest).ticks).toBe(3);
});

test('the second version keeps the prints', () => {
  const versions = versionsOf(`${inFunction('console.log(1)')}\nf([]); f([]);`);
  expect(versions.map((version) => run(version).ticks)).toEqual([0, 1]);
});

test.each([
  'export const all = { subjects: { f: () => f, main: () => main, make: () => make } };',
  'module.exports = { f, main, make };',
  'export { f, main, make };',
])('erases calls of the functions named by %s', (exports) => {
  const [leanest] = versionsOf(`const seen = []; function f(xs) { seen.push(xs) }
    const make = (n) => Array(n); function main() { f([]) }
    main(); const big = make(1e6); f(big); f(seen);
    ${exports}`);
  expect(leanest.split('\n')[2]).toMatch(/^[ ;]*$/);
});

test("every version of the book's own code parses and keeps its lines", () => {
  const files = globSync(['content/*/exercises/*/attempts.ts', 'content/*/examples/*.ts']);
  const versions = files.flatMap((file) => versionsOf(readFileSync(file, 'utf8')));
  expect(versions.length).toBeGreaterThan(50);
}, 60_000);

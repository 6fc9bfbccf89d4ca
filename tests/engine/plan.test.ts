import { describe, expect, test } from 'vitest';
import { HANDLES } from '../../src/engine/plan/plan.ts';
import { planOf } from '../../src/engine/plan/read.ts';
import { library } from '../support/book.ts';
import { run } from '../support/engine.ts';

const read = (code, tabs = {}) => planOf('main.ts', { ...library.files, ...tabs, 'main.ts': code });
const subjects = (code, tabs) => read(code, tabs).plan.subjects;
const names = (code, tabs) => subjects(code, tabs).map(({ name }) => name);
const shapes = (code, tabs) => subjects(code, tabs)[0].parameters.map(({ shape }) => shape);
const operations = (code) => subjects(code)[0].operations?.map(({ name }) => name);

const [unknown, number, text, boolean, self] = ['unknown', 'number', 'text', 'boolean', 'self'].map(
  (kind) => ({ kind }),
);
const array = (of) => ({ kind: 'array', of });
const tuple = (...parts) => ({ kind: 'tuple', parts });
const oneOf = (...values) => ({ kind: 'oneOf', values });
const record = (fields, more) => ({ kind: 'record', fields, ...more });
const object = (key, value) => ({ kind: 'map', key, value, isObject: true });
const nested = (of) => ({ kind: 'nested', of });

describe('a function can be called through its handle, and in a replay', () => {
  const tabs = {
    'tab.ts': 'export default (n: number) => n * 2; export function twice(n: number) { return n * 2 }',
  };
  const memoize =
    'function memoize(f) { const memo = new Map(); return (...all) => memo.get(all[0]) ?? f(...all) }';
  test.each([
    ['f', 'var f = (n: string) => n; var f = function (n: number) { return n * 2 }'],
    ['f', 'type Op<T> = (a: T) => T; let f: Op<number>; f = (n) => n * 2 // the end'],
    ['f', 'function f(n: number): number; function f(n: any) { return n * 2 }'],
    ['f', 'function f(this: void, n: number) { return n * 2 } export { f as g }'],
    ['f', `${memoize} const f = memoize(function (n: number) { return n * 2 })`],
    ['f', 'const f = (() => { const by = 2; function go(n: number) { return n * by } return go })()'],
    ['default', 'export default function (n: number) { return n * 2 }'],
    ['default', 'export default (n: number) => n * 2'],
    ['f', 'module.exports = function f(n: number) { return n * 2 }'],
    ['f', 'module.exports = { by: 2, f(n: number) { return n * this.by } }'],
    ['f', 'function f(n: number) { return n * 2 } module.exports = { f }'],
    ['f', 'exports.f = (n: number) => n * 2'],
    ['tools.f', 'const tools = { by: 2, f(n: number) { return n * this.by } }'],
    ['Tools.f', 'class Tools { static by = 2; static f(n: number) { return n * this.by } }'],
    [
      'Adder.f',
      'class Adder { f(n: number) { this.sum = n; this.tally(n); return this.sum } tally(n) { this.sum += n } }',
    ],
    ['Adder.f', 'function Adder() {} Adder.prototype.f = function (n: number) { return n * 2 }'],
    ['f', "import f from './tab.ts'"],
    ['f', "import { twice as f } from './tab.js'"],
    ['f', "export { twice as f } from './tab.ts'"],
    ['tab.twice', "import * as tab from './tab.ts'; tab.twice(1)"],
  ])('%s in %s', async (name, code) => {
    const { plan, source } = read(code, tabs);
    expect(plan.subjects[0]).toMatchObject({ name, parameters: [{ name: 'n', shape: number }] });
    const handled = `${source}\nconsole.log(${HANDLES}.subjects['${name}']()(21))`;
    const replayed = `${code}\n${plan.prelude}\n;console.log(${plan.subjects[0].callee}(21))`;
    for (const program of [handled, replayed]) expect(await run(program, tabs)).toEqual({ output: ['42'] });
  });

  test('a method added to arrays takes the array first', async () => {
    const { plan, source } = read('Array.prototype.nth = function (i: number) { return this[i] }');
    expect(plan.subjects[0].parameters.map(({ shape }) => shape)).toEqual([array(unknown), number]);
    const call = `console.log(${HANDLES}.subjects['Array.prototype.nth']()([7, 8], 1))`;
    expect(await run(`${source}\n${call}`)).toEqual({ output: ['8'] });
  });

  test('lines keep their numbers', () => {
    expect(read('// one\nmodule.exports.f = (n) => n;\n// three').source.split('\n')[2]).toBe('// three');
  });

  test('a syntax error names its line', () => {
    expect(() => read('let a;\nlet b = ;')).toThrow(
      expect.objectContaining({ problem: expect.objectContaining({ kind: 'syntax', line: 2 }) }),
    );
  });
});

describe('shapes', () => {
  const TREE = { val: number, left: self, right: self };
  test.each([
    ['readonly string[][] | null', '', array(array(text))],
    ['Iterable<[a: number, b?: bigint]>', '', array(tuple(number, { kind: 'bigint' }))],
    ['Int32Array', '', { ...array(number), typed: 'Int32Array' }],
    ['Map<string, Set<boolean>>', '', { kind: 'map', key: text, value: { kind: 'set', of: boolean } }],
    ['Record<number, string[]>', '', object(number, array(text))],
    ['{ [key: string]: number }', '', object(text, number)],
    ["'a' | -1 | More", "type More = 'b' | 'a'", oneOf('a', -1, 'b')],
    ['Way', "enum Way { Up, Down = 5, Left, Right = 'r' }", oneOf(0, 5, 6, 'r')],
    ['Pair<Pair<T>>', 'type Pair<A> = [A, A]', tuple(tuple(number, number), tuple(number, number))],
    ['U | any', '', unknown],
    [
      'Partial<B & { c: string }>',
      'interface A<V> { a: V } interface B extends A<number> { b: B }',
      record({ a: number, b: self, c: text }),
    ],
    ['(a: T, b: T) => boolean', '', { kind: 'callback', arity: 2, returns: boolean }],
    ['N', 'type N = number | N[]', nested(number)],
    ['N', 'type N = Array<string | N>', nested(text)],
    ['(number | number[])[]', '', nested(number)],
    ['string | string[]', '', array(text)],
    ['Forest', 'type Forest = Tree[]; interface Tree { kids: Forest }', array(record({ kids: array(self) }))],
    ['List', 'type List = { next: List } | null', record({ next: self })],
    ['V', 'interface V { out: E[] } interface E { to: V }', record({ out: array(record({ to: unknown })) })],
    [
      'E',
      "type E = { op: 'n'; n: number } | { op: '+'; a: E; b: E } | M; interface M { op: '*'; a: E; b: E }",
      record({ op: oneOf('+', '*'), a: self, b: self }, { leaf: { op: oneOf('n'), n: number } }),
    ],
    [
      'Link<string>',
      'class Link<V> { seen = false; kids = new Map<string, Link<V>>(); constructor(public value: V, n: number, tag) { this.n = n ?? 0; this.tag = tag } }',
      record(
        {
          seen: boolean,
          kids: { kind: 'map', key: text, value: self },
          value: text,
          n: number,
          tag: unknown,
        },
        { className: 'Link' },
      ),
    ],
    ['TreeNode | null', '', record(TREE)],
    ['TreeNode', 'const made = new TreeNode(1)', record(TREE, { className: 'TreeNode' })],
    [
      'Graph',
      "import type { Graph } from 'stepwise-dsa/graphs'",
      { kind: 'map', key: text, value: array(text) },
    ],
    ['A', 'type A = B; type B = A | null', unknown],
    ['A', 'interface A extends B {} interface B extends A {}', unknown],
    ['Nowhere<number>', '', unknown],
  ])('%s, given "%s"', (type, rest, shape) => {
    expect(shapes(`${rest}\nexport function f<T extends number, U>(x: ${type}) {}`)).toEqual([shape]);
  });

  test.each([
    ['{Array.<?integer>} x', array(number)],
    ['{character[][]} x - the board', array(array({ ...text, isCharacter: true }))],
    ['{Object<string, *>} x', object(text, unknown)],
    ['{function(number, Array<string>): boolean} x', { kind: 'callback', arity: 2, returns: boolean }],
    ['{Number[]} renamed', array(number)],
    ['x {string}', text],
    ['{Object[]} x\n * @param {number} x[].age', array(record({ age: number }))],
    ['{Item} x', record({ weight: number, next: self })],
    ['{not a type} x', unknown],
  ])('@param %s', (tag, shape) => {
    const typedef =
      '/** @typedef {Object} Item\n * @property {number} weight\n * @property {?Item} [next] */';
    expect(shapes(`${typedef}\n/**\n * @param ${tag}\n */\nvar f = function (x) {};`)).toEqual([shape]);
  });

  test('defaults, patterns, rests and callbacks', () => {
    const code = `/** @param {string} [e] */ function f(order, [a, b], { c = 1 }, d = [], e, ...more: number[]) {}
      const byAge = (x, y) => x.age - y.age; f(byAge)`;
    expect(subjects(code)[0].parameters).toEqual([
      { name: 'order', shape: unknown, callback: '(x, y) => x.age - y.age' },
      { name: 'argument 2', shape: tuple(unknown, unknown) },
      { name: 'argument 3', shape: record({ c: number }) },
      { name: 'd', shape: array(unknown), isOptional: true },
      { name: 'e', shape: text, isOptional: true },
      { name: 'more', shape: array(number), isRest: true },
    ]);
  });

  test('a structure that only another file names can still be made', async () => {
    const tabs = {
      'tab.ts': "import { Stack } from 'stepwise-dsa'; export function drain(s: Stack<number>) {}",
    };
    const { plan, source } = read("import { drain } from './tab.ts'", tabs);
    expect(plan.subjects[0].parameters[0].shape).toEqual({ kind: 'instance', className: 'Stack' });
    expect(plan.structures.map(({ name }) => name)).toEqual(['Stack']);
    expect(await run(`${source}\nconsole.log(${HANDLES}.classes.Stack().name)`, tabs)).toEqual({
      output: ['Stack'],
    });
  });

  test('files that forward to each other do not hang', () => {
    const tabs = { 'a.ts': "export * from './b.ts'", 'b.ts': "export * from './a.ts'" };
    expect(shapes("import type { T } from './a.ts'; function f(x: T) {}", tabs)).toEqual([unknown]);
  });
});

describe('classes', () => {
  test.each([
    [
      `class Heap { a = []; size() { return this.a.length } get top() { return this.a[0] } _log() {} private peek() {} }`,
      ['size', 'top'],
    ],
    [
      `class Heap { a = []; size() { return this.a.length } parent(i) { return i >> 1 }
        push(x) { this.a.push(x); this.up() } up() { this.swap(this.size(), this.parent(1)) } swap(i, j) { this.a[i] = j } }`,
      ['size', 'push'],
    ],
    [
      `class Cache { constructor(cap) { this.map = new Map() } remove(node) { node.prev.next = node.next }
        get(key) { this.remove(this.map.get(key)) } put(key, value) { this.get(key) } }`,
      ['get', 'put'],
    ],
    [
      'class Log { a = []; grow() { this.a.push(0) } add(x) { this.grow() } } new Log().grow()',
      ['grow', 'add'],
    ],
    ['class Counter { times = []; ping(t) { this.times.push(t) } }', ['ping']],
    [
      `function Sets(n) { this.up = [] } Sets.prototype.find = function (x) { return this.up[x] };
        Sets.prototype.union = function (a, b) { this.up[this.find(a)] = b }`,
      ['find', 'union'],
    ],
    [
      'abstract class Base { a = []; pop() { this.a.pop() } } class Pile extends Base { put(x) { this.a.push(x) } }',
      ['pop', 'put'],
    ],
    ['class Fib { memo = {}; at(n) { return (this.memo[n] ??= this.at(n - 1)) } }', undefined],
    [
      'class Walker { ways = [1, -1]; go(x) { return this.ways.map((way) => way + x) } back(x) { return this.ways[x] } }',
      undefined,
    ],
  ])('%s', (code, expected) => {
    expect(operations(code)).toEqual(expected);
  });

  test('a node is no subject', () => {
    expect(names('class A { constructor(v) { this.v = v } } function B(v) { this.v = v }')).toEqual([]);
  });
});

describe('what the file is about', () => {
  const loop = 'for (const x of xs) for (const y of xs) if (x > y) xs.push(x + y);';
  const lists = `function fromArray(xs) { ${loop} return xs } function toArray(xs) { ${loop} return xs }
    function print(xs) { ${loop} console.log(xs) }`;
  test.each([
    `function swap(xs) { ${loop} } function it(xs) { swap(xs) }`,
    `function other(xs) { ${loop} } export function it(n) {}`,
    `function other(xs) { ${loop} } function it(n) {} module.exports = it`,
    `function other(xs) { ${loop} } function it(n) {} function main() { it(1) } main()`,
    `function small(n) {} function it(xs) { ${loop} }`,
    `function it(xs) {} function itFaster(xs) { ${loop} }`,
    `${lists} function it(head) { return head } print(toArray(it(fromArray([1]))))`,
    `${lists} function it(head) {} const head = fromArray([1]); it(head); print(toArray(head))`,
    `${lists} function it(head) { return head }`,
    `function list(xs) { ${loop} return xs } function walk(xs) { ${loop} return xs } const it = (a) => a; console.log(walk(it(list([1]))))`,
    `function isSorted(xs) { ${loop} return true } const it = (xs) => xs; console.log(isSorted(it([1])))`,
    `function check(xs, want) { ${loop} if (it(xs) !== want) throw new Error() } const it = (xs) => xs; check([1], 1)`,
    `function seconds(f, xs) { ${loop} const at = Date.now(); f(xs); return Date.now() - at } const it = (xs) => xs; seconds(it, [])`,
    `class Pile { a = []; put(xs) { ${loop} this.a.push(xs) } } function it(xs) { new Pile().put(xs) }`,
    `class it { a = []; put(x) { this.a.push(x) } } function show(xs) { ${loop} console.log(xs) } const p = new it(); show(p)`,
  ])('%s', (code) => {
    expect(names(code)[0]).toBe('it');
  });

  test('with input, it is the other exports in order', () => {
    const { plan } = read(`import { binarySearch } from 'stepwise-dsa'; function helper(n) {}
      export { binarySearch }; export function b(n) { helper(n) } export const input = (n) => [n]`);
    expect(plan).toMatchObject({ hasInput: true, subjects: [{ name: 'binarySearch' }, { name: 'b' }] });
  });

  test('a function with no parameters is offered only when alone', () => {
    expect(names('function a() {} function b(n) {}')).toEqual(['b']);
    expect(names('function a() {} const total = [1].reduce((x, y) => x + y)')).toEqual(['a']);
  });
});

test('literals are what the code compares with and looks up, the most used first', () => {
  const { plan } = read(`const PAIRS = { ')': '(' }; const WALL = '#';
    function f(s) {
      if (typeof s !== 'string') throw new Error('text');
      const tally = { count: 7, sum: 8 };
      console.log(s === 'shown');
      switch (s[0]) { case -1: case WALL: return PAIRS[s] }
      return 'aeiou'.includes(s) || s.split(',') || s === '#' || s === 'far too long to keep' || new Set(['x']).has(s);
    }
    function main() { console.log(f(['only', 'data'])); f(['more', 'data']) }`);
  expect(plan.literals).toEqual(['#', -1, 'aeiou', ',', ')', '(', 'x']);
});

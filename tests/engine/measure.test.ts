import { expect, test } from 'vitest';
import { measure } from '../support/engine.ts';

test.each([
  ['return a[0]', '1', '1'],
  ['for (let i = a.length; i > 1; i >>= 1);', 'log n', '1'],
  ['for (let i = 1; i * i <= a.length; i++);', '√n', '1'],
  ['for (const x of a) for (let i = 0; i < 50; i++);', 'n', '1'],
  ['return a.toSorted((x, y) => x - y)', 'n log n', 'n'],
  ['return a.map(() => new Array(a.length).fill(0))', 'n²', 'n²'],
  [
    'const touch = () => {}; for (const x of a) touch(); const rows = a.map(() => a.slice()); return rows',
    'n²',
    'n²',
  ],
  ['const stack = []; for (const x of a) stack.push(x); while (stack.length) stack.pop()', 'n', 'n'],
  [
    'let i; class Loop { next = i-- > 0 && new Loop() } for (const x of a) { i = Math.min(a.length, 2000); new Loop(); }',
    'n²',
    '1',
  ],
  ['for (const x of a) for (const y of a) for (const z of a);', 'n³', '1'],
  ['const go = (n) => n < 2 ? 1 : go(n - 1) + go(n - 2); return go(a.length)', 'exponential', 'n'],
  ['const go = (n) => n < 2 ? 1 : go(n >> 1) + go(n >> 1); return go(a.length)', 'n', 'log n'],
  ['const seen = new Set(); for (const x of a) seen.add(x);', 'n', 'n'],
])('%s takes %s time and %s space', async (body, time, space) => {
  expect(await measure(`export function f(a) { ${body} }`)).toMatchObject({ time, space });
});

test.each([
  'a.includes(-1)',
  'a.indexOf(-1)',
  'a.unshift(a.pop())',
  'a.push(a.shift())',
  'a.splice(0, 1, 0)',
  'a.slice()',
  'a.concat([])',
  'a.fill(0)',
  'a.join()',
  '[...a]',
  '{ const [, ...rest] = a; }',
  'Math.max(...a)',
  'new Set(a)',
  'Object.keys(a)',
  'text.includes("!")',
  'text.split("")',
  '/!/.test(text)',
  'a["index" + "Of"](-1)',
  '({ ...a })',
])('a loop around %s is quadratic', async (work) => {
  const code = `export function f(a) { const text = 'x'.repeat(a.length); for (let i = 0; i < a.length; i++) ${work}; }`;
  expect((await measure(code)).time).toBe('n²');
});

test('counts are exact, and the same on every run even with randomness', async () => {
  const { points } = await measure('export function f(n) { for (let i = 0; i < n; i++); }', 'number');
  expect(points.map(({ n, steps }) => steps - n)).toEqual(points.map(() => 1));
  const random = 'export function f(a) { while (Math.random() * a.length > 1); }';
  expect(await measure(random)).toEqual(await measure(random));
});

test('the kind of input decides the class', async () => {
  const code =
    'export function f(a) { for (let i = 1; i < a.length; i++) for (let j = i; j > 0 && a[j - 1] > a[j]; j--) [a[j], a[j - 1]] = [a[j - 1], a[j]]; }';
  const series = await Promise.all(['sorted', 'equal', 'reversed'].map((kind) => measure(code, kind)));
  expect(series.map(({ time }) => time)).toEqual(['n', 'n', 'n²']);
});

test.each(['n ** 1.5', '(Math.log2(n) % 2 ? n * 50 : 1)'])('%s steps get no class', async (steps) => {
  expect(
    (await measure(`export function f(n) { for (let i = 0; i < ${steps}; i++); }`, 'number')).time,
  ).toBeUndefined();
});

test('a function that never ends is reported', async () => {
  expect(await measure('export function f() { for (;;); }')).toMatchObject({
    points: [],
    cutBy: { kind: 'steps' },
  });
});

test.each([
  [
    'const f = (a: number[], b: readonly number[]) => a.filter((x) => b.includes(x));',
    'random',
    'n²',
    'f on random numbers, b: random numbers',
  ],
  [
    'function f<T>(items: Array<T>, target: T, from = 0) { return items.indexOf(target, from); }',
    'sorted',
    'n',
    'f on sorted numbers, target: -1',
  ],
  [
    'function f(\n  a: string, // first, or (only)\n  b: string,\n) { for (const x of a) for (const y of b); }',
    'text',
    'n²',
    'f on text, b: text',
  ],
  [
    'function f(grid: number[][]) { for (const row of grid) for (const cell of row); }',
    'random',
    'n²',
    'f on n rows of random numbers',
  ],
  [
    'function f(words: string[]) { return words.map((word) => word.toUpperCase()); }',
    'random',
    'n',
    'f on random numbers, as strings',
  ],
  [
    'function f(rows: number, columns: number) { for (let i = 0; i < rows * columns; i++); }',
    'number',
    'n²',
    'f on a number n, columns: a number n',
  ],
  [
    'function f(n: number) { for (let d = 2; d * d <= n; d++) if (n % d === 0) return; }',
    'prime',
    '√n',
    'f on a prime near n',
  ],
  [
    'function f(s: string) { for (let i = 0; i < s.length; i++) if (s[i] !== s.at(-i - 1)) return; }',
    'letter',
    'n',
    'f on one repeated letter',
  ],
])('every parameter is filled by its type: %s', async (code, input, time, label) => {
  expect(await measure(code, input)).toMatchObject({ time, label });
});

test.each(['Map<string, number>', '(a: number, b: number) => number', '{ next: null }'])(
  'a parameter of type %s is named, not guessed',
  async (type) => {
    const { points, refusal } = await measure(`function f(items: number[], other: ${type}) {}`);
    expect([points, refusal]).toEqual([[], expect.stringContaining(`type ${type} for other`)]);
  },
);

test('a function whose signature is not in the file still gets a target', async () => {
  const code = `import { linearSearch } from 'stepwise-dsa';
    export const f: (items: number[], target: number) => number = (items, target) =>
      target === undefined ? 0 : linearSearch(items, target);`;
  expect((await measure(code)).time).toBe('n');
});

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
  const { points } = (await measure('export function f(n) { for (let i = 0; i < n; i++); }')).worst.series;
  expect(points.map(({ n, steps }) => steps - n)).toEqual(points.map(() => 1));
  const random = 'export function f(a) { while (Math.random() * a.length > 1); }';
  expect(await measure(random)).toEqual(await measure(random));
});

test.each([
  ['n * Math.sqrt(n)', 'n√n'],
  ['n * Math.log2(n) ** 2', 'n log² n'],
  ['Math.log2(n) ** 2', 'log² n'],
  ['n * n * Math.log2(n)', 'n² log n'],
  ['n ** 4', 'n⁴'],
  ['n - Math.sqrt(n)', 'n'],
  ['Math.max(0, n - 50)', 'n'],
  ['Math.min(n, 26)', '1'],
  ['n ** 0.75', undefined],
  ['n ** 1.7', undefined],
])('a loop of %s turns is classed %s', async (turns, time) => {
  expect((await measure(`export function f(n) { for (let i = 0; i < ${turns}; i++); }`)).time).toBe(time);
});

test('a fast-growing line is found behind a large slow one', async () => {
  const code = `function f(a: number[]) {
    for (const x of a) for (let i = 0; i < 200; i++);
    return a.toSorted();
  }`;
  expect(await measure(code)).toMatchObject({ time: 'n log n', culprit: expect.stringMatching(/^Line 3 /) });
});

test.each([
  ['for (const x of a) for (const key in a) break;', 'n²', '`for…in` lists every key on each of n turns'],
  ['let bits = 1n; for (const x of a) bits <<= 8n;', 'n²', 'arithmetic on a `BigInt`'],
  ['for (const x of a) a.includes(-0.5);', 'n²', '`includes` scans the items on each of n turns'],
  ['for (const x of a) [...a];', 'n²', '`...` copies every item on each of n turns'],
  ['const scan = a.indexOf.bind(a); for (const x of a) scan(-0.5);', 'n²', '`indexOf` scans'],
  ['return a.map((x, i) => JSON.stringify([x, i]).split(","));', 'n', 'costs n:'],
])('%s is %s, and the culprit is named', async (body, time, culprit) => {
  const finding = await measure(`\nfunction f(a: number[]) {\n${body}\n}`);
  expect(finding).toMatchObject({ time, culprit: expect.stringContaining(culprit) });
  expect(finding.culprit).toMatch(/^Line 3 /);
  expect(finding.lines.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(1, 2);
});

test.each([
  ['function f(a: number[], g: (x: number) => number) { return a.map(g); }', '`map` goes through every item'],
  [
    'function f(a, x, lo = 0, hi = a.length) { const m = (lo + hi) >> 1; return lo >= hi ? lo : a[m] < x ? f(a, x, m + 1, hi) : f(a, x, lo, m); }',
    '`f` calls itself log n times',
  ],
  [
    'function f(a: number[]) { const s = new Set(); for (const x of a) for (const y of a) s.has(x) || s.has(y); }',
    'this loop turns n² times',
  ],
])('in %s, %s', async (code, deed) => {
  expect((await measure(code)).culprit).toContain(deed);
});

test('a call in a chain is put down to its own line', async () => {
  const { culprit } = await measure('const f = (a: number[]) =>\n  a\n    .toSorted()\n    .map((x) => x)');
  expect(culprit).toMatch(/^Line 3 costs n log n: `toSorted`/);
});

import { expect, test } from 'vitest';
import { findingsOf, measure, run, timeIn } from '../support/engine.ts';

const INSERTION = `function sort(a) {
  for (let i = 1; i < a.length; i++)
    for (let j = i; j > 0 && a[j - 1] > a[j]; j--) [a[j], a[j - 1]] = [a[j - 1], a[j]];
  return a;
}`;
const QUICK = `function sortRange(a: number[], lo: number, hi: number): void {
  if (lo >= hi) return;
  let cut = lo;
  for (let i = lo; i < hi; i++) if (a[i] < a[hi]) { [a[i], a[cut]] = [a[cut], a[i]]; cut++; }
  [a[cut], a[hi]] = [a[hi], a[cut]];
  sortRange(a, lo, cut - 1);
  sortRange(a, cut + 1, hi);
}`;

test('the worst case comes with its input, and the best where it differs', async () => {
  const { time, worst, typical, best } = await measure(INSERTION);
  expect([time, worst.input, worst.sample]).toEqual(['n²', 'reversed numbers', 'sort([6, 5, 4, 3, 2, 1])']);
  expect([typical, best.series.time, best.input]).toEqual([undefined, 'n', 'sorted numbers']);
});

test('two numbers can be bounds, and the typical case is given where it differs', async () => {
  const { time, typical, worst } = await measure(QUICK);
  expect([time, typical.series.time]).toEqual(['n²', 'n log n']);
  expect(worst.sample).toBe('sortRange([1, 2, 3, 4, 5, 6], 0, 5)');
});

test('a target is sought where it is and where it is not', async () => {
  const { time, best } = await measure(
    'const find = (a, x) => { for (const y of a) if (y === x) return 1; }',
  );
  expect([time, best.series.time]).toEqual(['n', '1']);
});

test.each([
  'function f(s) { let r = ""; for (const c of s) r = c + r; return r; }',
  'const f = (a: number[]) => a.join(",");',
  'const f = (users, orders) => orders.map((o) => ({ ...o, user: users.find((u) => u.id === o.userId) }));',
])('%s takes n cells', async (code) => {
  expect((await measure(code)).space).toBe('n');
});

test('space is the most that any input needs', async () => {
  const code = `function f(a: number[]) {
    for (const x of a) for (let i = 0; i < (x > 0 ? 9 : 0); i++);
    return a.filter((x) => x < 0);
  }`;
  const [{ space }] = await findingsOf(code);
  expect([space.growth, space.case.input]).toEqual(['n', expect.stringMatching(/negative|signs/)]);
});

test.each([
  [
    'prices: number[], budget: number',
    'for (const p of prices) for (let b = budget; b >= p; b--);',
    'O(prices × budget)',
  ],
  ['a: string, b: string', 'for (const x of a); for (const y of b);', 'O(a + b)'],
  ['a: number[], b: number[]', 'for (const x of a) for (let k = b.length; k > 1; k >>= 1);', 'O(a × log b)'],
  ['a: number[], k: number', 'for (let i = 0; i + k <= a.length; i++) a.slice(i, i + k);', 'O(a × k)'],
  ['grid: string[][]', 'for (const row of grid) for (const cell of row);', 'O(rows × columns)'],
  ['a: number[], x: number', 'return a.indexOf(x);', undefined],
])('f(%s) { %s } has the bound %s', async (parameters, body, bound) => {
  expect((await measure(`function f(${parameters}) { ${body} }`)).bound).toBe(bound);
});

test.each([
  ['const f = (a) => a.length; f([1, 4, 9])', 'a sorted array of numbers', 'call'],
  ['const f = (a: any) => a.length; f("abc")', 'text', 'call'],
  ['function f(a: Map<string, string[]>) {}', 'a graph, as a map of neighbor lists', 'type'],
  [
    'function f(a: number[][]) { return a.sort((x, y) => x[0] - y[0]).map(([s, e]) => e - s); }',
    'an array of pairs',
    'type',
  ],
  [
    'function f(a: number[][]) { const d = []; for (const [u, v] of a) d[u] = d[v] = 1; }',
    'a list of edges',
    'type',
  ],
  ['/** @param {ListNode} a */ var f = function (a) { return a.val; }', 'a linked list', 'type'],
  ['var f = function (n: number) { return n; }', 'a number', 'type'],
  ['function f(t) { return t ? f(t.small) + f(t.large) + t.key : 0; }', 'a binary tree', 'trial'],
  [
    'function f(a) { for (let i = 1; i < a.length; i++) if (a[i - 1] > a[i]) a[i] = a[i - 1]; }',
    'an array of numbers',
    'trial',
  ],
  ['function f(s) { return s.split(" ").length; }', 'text', 'trial'],
])('%s takes %s, from its %s', async (code, reading, basis) => {
  expect((await measure(code)).arguments).toMatchObject([{ reading, basis }]);
});

test('a sorted example keeps the input sorted, unless the code is written for more', async () => {
  const halving =
    'function f(a, x) { let lo = 0, hi = a.length; while (lo < hi) { const m = (lo + hi) >> 1; if (a[m] < x) lo = m + 1; else hi = m; } }';
  expect((await measure(`${halving} f([1, 2, 3], 2);`)).arguments[0].reading).toBe(
    'a sorted array of numbers',
  );
  expect((await measure(`${INSERTION} sort([1, 2, 3]);`)).time).toBe('n²');
});

test('the reader can hold a choice, or change a reading', async () => {
  const { choices } = await measure(INSERTION);
  expect(await measure(INSERTION, { readings: { a: 'a sorted array of numbers' } })).toMatchObject({
    time: 'n',
    arguments: [{ basis: 'reader' }],
    notes: [expect.stringContaining('no input ran the loop on line 3')],
  });
  expect(await measure(INSERTION, { pins: { [choices[0].key]: 'all equal' } })).toMatchObject({
    time: 'n',
    tried: 1,
  });
});

test.each([
  ['function f() { for (;;); }', /never finished on every input/],
  ['function f(a: number[]) { throw new Error("no") }', /threw on every input.*Error: no/],
  [
    'function f(a: number[]) {\nif (a[0] * a[1] === 0.37) for (const x of a) for (const y of a);\n}',
    /ran the loop on line 2/,
  ],
  ['function f(a: number[]) { if (a[0] * a[1] === 0.37) a.sort(); }', /reached `sort`/],
])('%s gets no class', async (code, doubt) => {
  expect(await measure(code)).toMatchObject({ time: undefined, doubt: expect.stringMatching(doubt) });
});

test('an input that it never finishes on is named', async () => {
  const { time, notes } = await measure(
    'function f(a: number[]) { for (let x of a) while (x % 2 && x !== 1) x -= x > 0 ? x : 2; }',
  );
  expect([time, notes.join()]).toEqual([
    'n',
    expect.stringMatching(/never finished on the input “mixed signs”/),
  ]);
});

test.each([
  [
    'const memo = new Map(); function f(n) { if (n < 2) return n; if (!memo.has(n)) memo.set(n, f(n - 1) + f(n - 2)); return memo.get(n); } f(300);',
    'n',
  ],
  ['function f(a) { for (const x of a) console.log(`${a}`); return a[0]; }', 'n²'],
  ['function f(a) { for (const x of a) for (const y of a) console.log(x, y); }', 'n²'],
  [
    'let sizes; function init() { sizes = [2]; } init(); function f(a) { for (const x of a) sizes[0]++; } f([3, 1]);',
    'n',
  ],
  [
    'async function f(a: number[]) { for (const x of a) await new Promise((go) => setTimeout(go, 500)); }',
    'n',
  ],
  ['async function* f(a: number[]) { for (const x of a) yield x; }', 'n'],
  ['function f(n: number) { const step = () => n-- > 0 && setTimeout(step); step(); }', 'n'],
  [
    'function f(g: number[][], at: number, to: number) { let c = 0; if (at === to) return 1; for (const w of g[at]) c += f(g, w, to); return c; }',
    'exponential',
  ],
  [
    'function f(g: number[][], at: number) { const seen = [at]; for (const v of seen) for (const w of g[v]) if (!seen.includes(w)) seen.push(w); }',
    'n²',
  ],
  [
    'function f(n, edges) { const d = new Array(n).fill(0), q = []; for (const [a, b] of edges) d[b]++; d.forEach((x, v) => x || q.push(v)); for (const v of q) for (const [a, b] of edges) if (a === v && !--d[b]) q.push(b); } f(3, [[0, 1], [0, 2], [1, 2]]);',
    'n²',
  ],
  ['function f(s: string) { for (let last; last !== s; s = s.replace("()", "")) last = s; }', 'n²'],
  [
    'function f(constructor: number[], valueOf) { for (const x of constructor) valueOf += x; } f([2, 1], 0);',
    'n',
  ],
  ['const f = (rows) => rows.toSorted((a, b) => a.due.getTime() - b.due.getTime());', 'n log n'],
  ['const f = (rows: { at: Date }[]) => rows.map(({ at }) => at.getDay());', 'n'],
  [
    'function f(g: number[][], at: number, seen = []) { if (seen.includes(at)) return; seen.push(at); for (const w of g[at]) f(g, w, seen); }',
    'n²',
  ],
  ['function* f(n: number) { for (let i = 0; i < n; i++) yield i; }', 'n'],
  ['var f = (a) => a.some((x, i) => a.indexOf(x) !== i);\nvar f = (a) => new Set(a).size < a.length;', 'n'],
  ['function f(n) { if (n > 170) throw new RangeError("too large"); return n ? n * f(n - 1) : 1; }', 'n'],
  ['export const f = (a) => a.includes(-1); export const input = (n) => [[-1, ...new Array(n)]];', '1'],
])('%s is %s', async (code, time) => {
  expect((await measure(code)).time).toBe(time);
});

const QUEUE = `class Queue {
  #in = []; #out = [];
  add(x) { this.#in.push(x); }
  take() { if (!this.#out.length) while (this.#in.length) this.#out.push(this.#in.pop()); return this.#out.pop(); }
  has(x) { return this.#in.includes(x) || this.#out.includes(x); }
}`;

test('a class gets a cost for each operation, amortized where one call can cost more', async () => {
  const findings = await findingsOf(QUEUE);
  expect(findings.map((each) => [each.operation, timeIn(each), each.singleCall])).toEqual([
    ['add', '1', undefined],
    ['take', '1', 'n'],
    ['has', 'n', undefined],
  ]);
});

test.each([
  INSERTION,
  QUEUE,
  `${QUEUE} function drain(queue: Queue) { let count = 0; while (queue.take() !== undefined) count++; return count; }`,
  'class Link { next: Link | null = null; isLast() { return !this.next; } }\nfunction f(at: Link) { while (!at.isLast()) at = at.next; return 1; }',
  '/** @param {ListNode} head */ function f(head) { return new ListNode(0, head).next.val; }',
  'function f<T>(a: T[], order: (x: T, y: T) => number) { return a.toSorted(order); }',
  'const f = (a, test) => a.filter(test); const items = [3, 1]; f(items, (x) => x > 1);',
])('the worst input can be run after the file: %s', async (code) => {
  for (const { worst } of await findingsOf(code)) {
    const { output, problem } = await run(`${code}\n${worst.replay}`);
    expect([problem, output.length > 0]).toEqual([undefined, true]);
  }
});

test('text is tried as many words, though the code names no space', async () => {
  const code = 'const f = (text: string) => text.split(/\\s+/).sort();';
  expect(await measure(code)).toMatchObject({ time: 'n log n', space: 'n' });
});

import { expect, test } from 'vitest';
import { boundsOf, NARROW, WIDE } from '../../src/drawing/shapes.ts';
import { boxesOf, observe, textsOf } from './linked-support.ts';

/** The tree at the last step that has one. */
async function finished(code) {
  const { callTrees, last } = await observe(code);
  for (let step = last; step >= 0; step--) {
    const picture = callTrees.pictureAt(step, WIDE);
    if (picture) return picture;
  }
}

const labelsOf = (picture) =>
  boxesOf(picture)
    .map(({ text }) => text)
    .join(' ');

test.each([
  ['numbers', 'const f = (n) => (n < 2 ? n : f(n - 1) + f(n - 2)); f(3);', 'f(n)', '3 2 1 0 1'],
  [
    'nodes',
    `class TreeNode { constructor(val, left = null, right = null) { Object.assign(this, { val, left, right }); } }
    function size(t) { return t ? size(t.left) + size(t.right) + 1 : 0; }
    size(new TreeNode(1, new TreeNode(2), new TreeNode(3)));`,
    'size(t)',
    '1 2 null null 3 null null',
  ],
  [
    'a path, but not the items or the results',
    `function go(items, path, all) {
      if (path.length === 2) return void all.push([...path]);
      for (const item of items) if (!path.includes(item)) { path.push(item); go(items, path, all); path.pop(); }
    }
    go([1, 2], [], []);`,
    'go(path)',
    '[] [1] [1,2] [2] [2,1]',
  ],
  [
    'a path that is kept outside',
    `const taken = [];
    function go(i) { if (i === 1) return; taken.push(7); go(i + 1); taken.pop(); go(i + 1); } go(0);`,
    'go(i) with taken',
    '0, [] 1, [7] 1, []',
  ],
  [
    'a number, but not the memo',
    `function f(n, memo) { return n < 2 ? n : (memo[n] ??= f(n - 1, memo) + f(n - 2, memo)); } f(3, []);`,
    'f(n)',
    '3 2 1 0 1',
  ],
  [
    'two functions',
    'const even = (n) => n === 0 || odd(n - 1), odd = (n) => n !== 0 && even(n - 1); even(2);',
    'even(n) and odd(n)',
    'even(2) odd(1) even(0)',
  ],
  ['a callback', 'function f(n) { [1, 2].slice(0, n).forEach((k) => f(n - k)); } f(2);', 'f(n)', '2 1 0 0'],
  [
    'a generator, once for all its turns',
    'function* down(n) { yield n; if (n > 0) yield* down(n - 1); } [...down(2)];',
    'down(n)',
    '2 1 0',
  ],
  [
    'the receiver',
    `class L { constructor(v, rest) { this.v = v; this.rest = rest; } sum() { return this.v + (this.rest?.sum() ?? 0); } }
    new L(4, new L(5)).sum();`,
    'L.sum(this)',
    '4 5',
  ],
])('calls are labeled by %s', async (_, code, heading, labels) => {
  const picture = await finished(code);
  expect([picture.title, labelsOf(picture)]).toEqual([`calls of ${heading}`, labels]);
});

test.each([
  'const twice = (n) => n * 2; twice(twice(1));',
  '[[1], [2]].map((row) => row.map((row) => row));',
  'class A { size() { return 1; } } class B { size() { return new A().size(); } } new B().size();',
])('there is no tree for %s', async (code) => {
  expect(await finished(code)).toBeUndefined();
});

test('a call that threw says so, and is not settled', async () => {
  const picture = await finished(`function f(n) {
      if (n === 1) throw new Error('no');
      if (n === 0) return 'threw';
      try { f(1); } catch { f(0); }
    }
    f(2);`);
  expect(boxesOf(picture).map(({ tone }) => tone)).toEqual(['look', undefined, 'settled']);
  expect(textsOf(picture, 'weight')).toEqual(['× threw', '→ threw']);
  expect(picture.description).toBe('calls of f(n): 2 (looked at), 1, 0 (settled). Call 1 threw');
});

test('a result shows once its call has returned, and no call moves', async () => {
  const { callTrees, last } = await observe(
    'function f(n) {\nreturn n < 2 ? n : f(n - 1) + f(n - 2);\n}\nf(3);',
  );
  const pictures = [...Array(last).keys()].flatMap((step) => callTrees.pictureAt(step, WIDE) ?? []);
  expect(textsOf(pictures[0], 'weight')).toEqual([]);
  expect(textsOf(pictures.at(-1), 'weight')).toEqual(['→ 2', '→ 1', '→ 1', '→ 0', '→ 1']);
  expect(new Set(pictures.map((picture) => String(boxesOf(picture).map(({ x, y }) => [x, y])))).size).toBe(1);
});

test.each([
  ['wide', 'function f(n) {\nif (n < 2) return n; // MARK\nreturn f(n - 1) + f(n - 2);\n}\nf(13);'],
  ['deep', 'function f(n) {\nif (n === 0) return 0; // MARK\nreturn f(n - 1) + 1;\n}\nf(1500);'],
])('a %s tree keeps the running call in a picture that fits', async (_, code) => {
  const { trace, callTrees, marked } = await observe(code);
  for (const step of marked.filter((_, at) => at % 23 === 0)) {
    const picture = callTrees.pictureAt(step, NARROW);
    const running = boxesOf(picture).filter(({ tone }) => tone === 'look');
    expect(running.map(({ text }) => Number(text))).toEqual(trace.calls[trace.steps.call[step]].args);
    const { left, right, top, bottom } = boundsOf(picture.shapes);
    expect(right - left).toBeLessThan(NARROW * 1.35);
    expect(bottom - top).toBeLessThan(480);
  }
});

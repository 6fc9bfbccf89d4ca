import { expect, test } from 'vitest';
import { stateAt } from '../../src/engine/trace/contents.ts';
import { observe } from './linked-support.ts';

test.each([
  ['const it = "word";', 'word', "'word'"],
  ['const it = [2, "A"];', '(2, A)', "[2, 'A']"],
  ['const it = [1 / 3, "A"];', '(≈0.3333, A)', "[0.3333333333333333, 'A']"],
  ['const it = { next: { next: null, val: 2 }, val: 1 };', '1', 'node 1'],
  [
    'const it = { vertex: "A", cost: 2, unit: "km" }, other = { vertex: "B", cost: 5, unit: "km" };',
    '(A, 2)',
    "{vertex: 'A', cost: 2, unit: 'km'}",
  ],
  [
    'class Town { constructor(name) { this.name = name; } } const it = new Town("A"), b = new Town("B");',
    'A',
    "Town {name: 'A'}",
  ],
  ['const it = [{ v: 1, to: { v: 2, to: null } }, 0];', '(1, 0)', '[node 1, 0]'],
  ['const top = {}; let it = top; for (const c of "tea") it = it[c] ??= {};', 'tea', 'node tea'],
  ['const it = [1, 2, 3]; it.push(it);', '[1, 2, 3, …]', expect.stringMatching(/^\[1, 2, 3, \[.*…/)],
])('%s', async (code, label, phrase) => {
  const { trace, labels, last } = await observe(code);
  const scope = trace.calls[0].scopes[0].object;
  const { keys, values } = stateAt(trace, scope, last);
  expect(labels.ofStored(values[keys.indexOf('it')], last)).toBe(label);
  expect(labels.inSentence(values[keys.indexOf('it')], last)).toEqual(phrase);
});

test('a call shows short arguments as they were, and long ones by name', async () => {
  const { labels } = await observe(`function f(node, few, many) { few.push(3); }
    f({ v: 2, next: { v: 3, next: null } }, [1], new Array(50).fill(0));`);
  expect(labels.ofCall(1)).toBe('f(node 2, [1], many)');
});

test('a constructor is called with new', async () => {
  const { labels } = await observe('class Node { constructor(key) { this.key = key; } } new Node(30);');
  expect(labels.ofCall(1)).toBe('new Node(30)');
});

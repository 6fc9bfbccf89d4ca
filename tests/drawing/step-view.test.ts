import { expect, test } from 'vitest';
import { WIDE } from '../../src/drawing/shapes.ts';
import { viewStep } from '../../src/drawing/step-view.ts';
import { trace } from '../support/engine.ts';

async function shapesAtEnd(code, back = 0) {
  const recorded = await trace(code);
  const { drawings } = viewStep(recorded, recorded.steps.line.length - 1 - back, { 'main.ts': code }, WIDE);
  const shapes = drawings.flatMap((drawing) => drawing.shapes);
  const boxes = shapes.filter(({ kind }) => kind === 'box');
  const count = (role) => shapes.filter((shape) => shape.kind === 'line' && shape.role === role).length;
  return {
    shapes,
    boxes,
    texts: boxes.map(({ text }) => text).join(' '),
    arrows: count('arrow'),
    edges: count('edge'),
  };
}

test.each([
  [
    'a list with a cycle',
    'const a = { value: 1, next: { value: 2, next: null } }; a.next.next = a;',
    { texts: '1 2', arrows: 2 },
  ],
  [
    'a doubly linked list',
    'const a = { value: 1, prev: null, next: null }; a.next = { value: 2, prev: a, next: null };',
    { texts: '1 2', arrows: 2 },
  ],
  [
    'a tree',
    'const leaf = (value) => ({ value, left: null, right: null }); const root = { value: 2, left: leaf(1), right: leaf(3) };',
    { texts: '2 1 3', edges: 2 },
  ],
  [
    'a trie',
    'const root = { children: new Map([["a", { children: new Map(), isEnd: true }]]), isEnd: false };',
    { texts: ' a', edges: 1 },
  ],
  ['a heap', 'const heap = [1, 5, 3];', { texts: '1 5 3 1 5 3', edges: 2 }],
  ['a directed graph', 'const graph = new Map([["A", [["B", 4]]], ["B", []]]);', { texts: 'A B', arrows: 1 }],
  ['an undirected graph', 'const graph = { A: ["B"], B: ["A"] };', { texts: 'A B', edges: 1 }],
  ['a grid', 'const table = [[1, 2], [3, 4]];', { texts: '1 2 3 4', arrows: 0 }],
  ['buckets', 'const buckets = [[["a", 1]], []];', { texts: '0 a: 1 1', arrows: 1 }],
  ['a map and a set', 'const map = new Map([["k", 1]]); const set = new Set([7]);', { texts: 'k 1 7' }],
  ['private fields', 'class Stack { #items = [4, 5] } const stack = new Stack();', { texts: '4 5' }],
  ['two references to one object', 'const a = { n: 1 }; const b = a;', { texts: 'n 1', arrows: 2 }],
])('%s is drawn by its shape', async (_, code, expected) => {
  expect(await shapesAtEnd(code)).toMatchObject(expected);
});

test('an index is a pointer under its cell, and a swap is marked and moves', async () => {
  const { shapes, boxes } = await shapesAtEnd(
    'const a = [5, 6, 7]; const i = 2;\n[a[0], a[i]] = [a[i], a[0]];',
  );
  expect(shapes.find(({ key }) => key === 'pointer i').x).toBe(boxes[2].x);
  expect(boxes.map(({ tone, from }) => [tone, Math.sign(from?.x ?? 0)])).toEqual([
    ['changed', 1],
    [undefined, 0],
    ['changed', -1],
  ]);
});

test('recursion is drawn as a tree of calls', async () => {
  const { texts } = await shapesAtEnd('function f(n) { return n < 2 ? n : f(n - 1) + f(n - 2); }\nf(3);', 1);
  expect(texts).toBe('3 2 1 0 1');
});

test('a huge array is elided', async () => {
  expect((await shapesAtEnd('const a = new Array(1e6).fill(0);')).boxes.length).toBeLessThan(50);
});

const pointersIn = ({ shapes }) =>
  shapes
    .filter(({ kind, role }) => kind === 'label' && role === 'pointer')
    .map(({ text }) => text)
    .sort();

test('a node that only a stale back link holds is still drawn', async () => {
  const code = `const head = { value: 1, prev: null, next: null };
    head.next = { value: 2, prev: head, next: null };
    head.next.next = { value: 3, prev: head.next, next: null };
    head.next = head.next.next;`;
  expect(await shapesAtEnd(code)).toMatchObject({ texts: '1 3 2', arrows: 4 });
});

test('a row that a grid repeats is drawn once, with its own name', async () => {
  const drawn = await shapesAtEnd('const row = [7]; const grid = [row, row];');
  expect(drawn.boxes.filter(({ text }) => text === '7')).toHaveLength(1);
  expect(pointersIn(drawn)).toEqual(['grid', '← row']);
});

test('an indexed string, and an array from an outer scope, get their pointers', async () => {
  const text = await shapesAtEnd('const word = "abc"; const at = 1; word[at];');
  expect([text.texts, pointersIn(text)]).toEqual(['a b c', ['at']]);
  const outer = await shapesAtEnd(
    'const items = [5, 6];\nfunction read(at) {\nreturn items[at];\n}\nread(1);',
    2,
  );
  expect(pointersIn(outer)).toEqual(['at']);
});

test('a node is summed up by its own value first', async () => {
  const recorded = await trace('const a = { next: { next: { next: null, val: 3 }, val: 2 }, val: 1 };');
  const { frames } = viewStep(recorded, recorded.steps.line.length - 1, {}, WIDE);
  expect(frames[0].variables[0].text).toMatch(/^\{val: 1, next: \{val: 2/);
});

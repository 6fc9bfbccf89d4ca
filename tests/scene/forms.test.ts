import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { named, picturesOf, sceneOf } from './pictures.ts';

const FOLDER = new URL('programs/', import.meta.url);

/** For each model-written program: the form of its first picture, then those of other collections by name. */
const FORMS = {
  'avl-insert-gfg': ['tree'],
  'bfs-competitive-a': ['graph', { d: 'array', b: 'array' }],
  'binary-search-beginner-bug': ['array'],
  'brackets-stack-called-q': ['text', { q: 'stack', pair: 'map' }],
  'bst-successor-parent': ['tree'],
  'bubble-sort-gfg': ['array'],
  'chained-hash-table-java': ['buckets'],
  'clone-graph-neighbors': ['graph', { visited: 'map' }],
  'coins-memo': ['map', { coins: 'array' }],
  'copy-random-list': ['list', { copies: 'map' }],
  'dijkstra-heap-pairs': ['graph', { h: 'heap', dist: 'array' }],
  'fenwick-tree': ['array'],
  'floyd-warshall': ['table'],
  'islands-heap-misnomer': ['table', { heap: 'stack' }],
  'kmp-gfg': ['text', { txt: 'text', lps: 'array' }],
  'knapsack-records': ['table', { best: 'table', items: 'table' }],
  'kruskal-dsu-class': ['forest', { edges: 'table', 'dsu.rank': 'array' }],
  'lcs-table': ['table', { X: 'text', Y: 'text' }],
  'list-cycle-french': ['list'],
  'longest-unique-substring': ['text', { seen: 'map' }],
  'lru-cache-prototype': ['list', { 'c.map': 'map' }],
  'max-pq-one-based': ['heap'],
  'merge-intervals': ['table', { intervals: 'table', merged: 'table' }],
  'merge-sort-functional': ['tree'],
  'merge-two-lists': ['list'],
  'morris-inorder': ['tree'],
  'nary-tree-generator': ['tree'],
  'permutations-used': ['array', { path: 'stack', res: 'table' }],
  'prim-weighted-matrix': ['table', { key: 'array', parent: 'array' }],
  'queens-german': ['stack'],
  'quicksort-spanish': ['array'],
  'reverse-list-leetcode': ['list'],
  'ring-buffer-private': ['ring'],
  'segment-tree-sum': ['binary tree', { a: 'array' }],
  'sudoku-four': ['table'],
  'topological-courses-map': ['graph', { ready: 'queue', order: 'array' }],
  'trapping-rain-water': ['array'],
  'trie-array-26': ['tree'],
  'trie-plain-object-closure': ['tree'],
  'window-maximum-deque': ['deque', { nums: 'array' }],
};

test.each(readdirSync(FOLDER))('%s is drawn as what it is, in the same way at every step', async (file) => {
  const { at, marked, steps } = await sceneOf(readFileSync(new URL(file, FOLDER), 'utf8'));
  const [first, others = {}] = FORMS[file.replace('.txt', '')];
  const pictures = at(marked[marked.length >> 1]);
  expect(pictures[0].form).toBe(first);
  expect(Object.fromEntries(Object.keys(others).map((name) => [name, named(pictures, name)?.form]))).toEqual(
    others,
  );

  const all = steps.map((step) => at(step));
  for (const { key, form } of pictures)
    expect(new Set(all.flat().flatMap((each) => (each.key === key ? [each.form] : [])))).toEqual(
      new Set([form]),
    );
  for (const each of all) expect(new Set(each.map(({ key }) => key)).size).toBe(each.length);
});

test.each([
  ['a name alone', 'const x = { heap: [1, 5, 3] }.heap; const heap = x, stack = x, queue = x;', 'array'],
  ['pushes and pops', 'const x = []; x.push(1, 2); x[x.length - 1]; x.pop();', 'stack'],
  ['a look beneath the top', 'const x = []; x.push(1, 2); x[0]; x.pop();', 'array'],
  ['pushes and shifts', 'const x = []; x.push(1, 2); x.shift();', 'queue'],
  ['a queue that is sorted', 'const x = []; x.push(2, 1); x.sort(); x.shift();', 'array'],
  [
    'halving without sifting',
    'const x = [0]; for (let i = 1; i < 12; i++) x[i] = x[i >> 1] + (i & 1);',
    'array',
  ],
  [
    'sweeps that start over',
    'const x = [0, 0, 0, 0]; for (let n = 0; n < 3; n++) for (let i = 0; i < 4; i++) x[i] = x[i] + n;',
    'array',
  ],
  [
    'a rotation',
    'const x = [0, 0, 0, 0]; for (let i = 0; i < 4; i++) x[(i + 2) % 4] = i; for (let j = 0; j < 4; j++) x[j];',
    'array',
  ],
  [
    'small numbers that nobody follows',
    'const x = [0, 0, 1, 2, 0]; for (let i = 0; i < 5; i++) x[i];',
    'array',
  ],
  [
    'a map that is climbed',
    `const x = new Map([['a', 'b'], ['b', 'c'], ['c', 'd'], ['d', 'd'], ['e', 'a']]); let at = 'e'; while (x.get(at) !== at) at = x.get(at);`,
    'forest',
  ],
  ['a list of subsets', 'const x = []; for (const row of [[], [2], [1]]) x.push([...row]);', 'rows'],
  ['a triangle', 'const x = [[1], [1, 1], [1, 2, 1]];', 'rows'],
  [
    'pairs that could be neighbors',
    'const x = [[1, 2], [2, 0], [0, 1]]; for (const [a, b] of x) a + b;',
    'table',
  ],
  ['hashed pairs', `const x = [[['ann', 1]], [], [['bob', 0], ['cy', 1]]];`, 'rows'],
  ['groups of words', `const x = new Map([['aet', ['eat', 'tea']], ['ant', ['tan']]]);`, 'rows'],
  ['weights in nested objects', 'const x = { A: { B: 4, C: 2 }, B: { C: 1 }, C: {} };', 'graph'],
  ['edges as records', `const x = { A: [{ cost: 4, stop: 'B' }], B: [{ cost: 1, stop: 'A' }] };`, 'graph'],
  ['texts indexed twice', `const x = ['#.', '..']; const r = 1; x[r][0];`, 'table'],
  ['an object with computed keys', `const x = {}; for (const key of 'aba') x[key] = 1;`, 'map'],
])('%s makes a fitting form', async (_, code, form) => {
  expect(named(await picturesOf(code), 'x').form).toBe(form);
});

test('only true redrawings are offered', async () => {
  const pictures = await picturesOf(`const cycle = [1, 2, 0], parents = [0, 0, 1], board = [[5, 9], [7, 3]];
    const edges = [['a', 'b', 2], ['b', 'c', 5]];`);
  expect(pictures.map(({ title, forms }) => [title, forms]).sort()).toEqual([
    ['board', ['table', 'rows', 'array', 'boxes and arrows']],
    ['cycle', ['array', 'bars']],
    ['edges', ['table', 'rows', 'array', 'graph', 'boxes and arrows']],
    ['parents', ['array', 'forest', 'heap', 'bars']],
  ]);
});

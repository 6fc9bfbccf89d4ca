import { expect, test } from 'vitest';
import { boundsOf } from '../../src/drawing/shapes.ts';
import {
  boxesIn,
  edgesIn,
  labelsIn,
  linesIn,
  named,
  picturesOf,
  pointersIn,
  sceneOf,
  textsIn,
  tonedIn,
} from './pictures.ts';

const wordsIn = (picture) => labelsIn(picture).map(({ text }) => text);

test('the vertex that indexes a graph is named and marked', async () => {
  const [graph] = await picturesOf(`const graph = [[1], [2], [0, 3], []];
    function exits(room) {
      return graph[room].length; // MARK
    }
    exits(2);`);
  expect(edgesIn(graph)).toEqual(['0>1', '1>2', '2>0', '2>3']);
  expect([pointersIn(graph), tonedIn(graph)]).toEqual([{ room: '2' }, ['2 look']]);
});

test('a board stays in view through a closure, however deep the calls go', async () => {
  const { at, marked } = await sceneOf(`function flood(maze) {
      function walk(r, c) {
        if (maze[r]?.[c] !== 0) return;
        maze[r][c] = 1; // MARK
        walk(r, c + 1);
        walk(r + 1, c);
      }
      walk(0, 0);
    }
    flood([[0, 0, 0, 0, 0], [9, 9, 9, 9, 0], [9, 9, 9, 9, 0], [9, 9, 9, 9, 0]]);`);
  expect(marked.map((step) => tonedIn(at(step)[0]))).toEqual(Array(8).fill(['1 changed']));
});

test('an adjacency matrix is a table, and its true graph on request', async () => {
  const code =
    'const graph = [[0, 1, 0, 0], [1, 0, 1, 0], [0, 1, 0, 1], [0, 0, 1, 0]];\ngraph[2][3]; // MARK';
  const [table] = await picturesOf(code);
  expect(textsIn(table).join('')).toBe('0100101001010010');
  const [graph] = await picturesOf(code, { choices: { [table.key]: { form: 'graph' } } });
  expect(edgesIn(graph)).toEqual(['0>1', '1>0', '1>2', '2>1', '2>3', '3>2']);
  expect(linesIn(graph).map(({ tone }) => tone)).toEqual([undefined, undefined, 'look']);
});

test('a map of objects is a graph of their labels', async () => {
  const pictures = await picturesOf(`class Town { constructor(name) { this.name = name; } }
    const [a, b, c] = ['A', 'B', 'C'].map((name) => new Town(name));
    const graph = new Map([[a, [b, c]], [b, [a]], [c, [a]]]);`);
  expect(pictures.map(edgesIn)).toEqual([['A>B', 'A>C', 'B>A', 'C>A']]);
  expect(pointersIn(pictures[0])).toEqual({ a: 'A', b: 'B', c: 'C' });
});

test('a pointer stands at the letter that is read, offset and all', async () => {
  const pictures = await picturesOf(`function common(p, q) {
      let same = 0;
      for (let i = 1; i <= p.length; i++)
        for (let j = 1; j <= q.length; j++)
          if (p[i - 1] === q[j - 1]) {
            same++; // MARK
          }
    }
    common('abc', 'xbz');`);
  expect(pictures.map(pointersIn)).toEqual([{ 'i - 1': 'b' }, { 'j - 1': 'b' }]);
});

test('a heap of pairs is a heap, and the array beside it is not', async () => {
  const pictures =
    await picturesOf(`class Waiting { items = [[2, 1], [0, 4], [3, 6]]; slotOf = [1, -1, 0, 2]; }
    const pq = new Waiting();
    pq.items[0];`);
  expect(pictures.map(({ title, form }) => `${title} ${form}`)).toEqual(['pq.items heap', 'pq.slotOf array']);
  expect(linesIn(pictures[0]).map(({ from, to }) => from.text + to.text)).toEqual([
    '(2, 1)(0, 4)',
    '(2, 1)(3, 6)',
  ]);
});

test('a swap is marked, and its values move', async () => {
  const [array] = await picturesOf('const a = [5, 6, 7]; const i = 2;\n[a[0], a[i]] = [a[i], a[0]]; // MARK');
  expect(boxesIn(array).map(({ tone, from }) => [tone, Math.sign(from?.x ?? 0)])).toEqual([
    ['changed', 1],
    [undefined, 0],
    ['changed', -1],
  ]);
});

test.each([
  [
    'the bounds of a midpoint',
    'let low = 0, high = 2;\nconst middle = (low + high) >> 1;\na[middle]; // MARK',
    { low: '5', middle: '6', high: '7' },
  ],
  [
    'the bounds of a midpoint that is assigned',
    'let low = 0, high = 2, middle;\nmiddle = low + (high - low) / 2;\na[middle]; // MARK',
    { low: '5', middle: '6', high: '7' },
  ],
  [
    'not the operands of a hash',
    'const hash = 2, size = 2;\nconst slot = hash % size;\na[slot]; // MARK',
    { slot: '5' },
  ],
  [
    'not another loop’s i',
    'for (let i = 0; i < 3; i++) a[i];\nfor (let i = 0; i < 2; i++)\nconsole.log(i); // MARK',
    {},
  ],
  [
    'not a reused i',
    'let i;\nfor (i = 0; i < 3; i++) a[i];\nfor (i = 0; i < 2; i++)\nconsole.log(i); // MARK',
    {},
  ],
  ['not a callee’s i', 'function f(i) {\nreturn i; // MARK\n}\nfor (let i = 0; i < 3; i++) f(a[i] - 7);', {}],
  [
    'not the index of another call’s array',
    'function f(b, i) {\nreturn b[i]; // MARK\n}\nf(a, 0); f([1, 2, 3, 4], 1);',
    {},
  ],
  ['the variable of for…of', 'for (const item of a)\nconsole.log(item); // MARK', { item: '7' }],
  ['the index of forEach', 'a.forEach((item, at) => {\nconsole.log(item); // MARK\n});', { at: '7' }],
  [
    'an index that is passed on',
    'function f(b, i) { return b[i]; }\nconst k = 1;\nf(a, k); // MARK',
    { k: '6' },
  ],
])('pointers are %s', async (_, code, pointers) => {
  expect(pointersIn(named(await picturesOf(`const a = [5, 6, 7];\n${code}`), 'a'))).toEqual(pointers);
});

test('a field points into its array between calls too', async () => {
  const [items] =
    await picturesOf(`class Line { #items = [4, 5]; #head = 0; take() { return this.#items[this.#head++]; } }
    const line = new Line();
    line.take();`);
  expect(pointersIn(items)).toEqual({ head: '5' });
});

test('a table has its texts as headings, and arrows from the cells that were read', async () => {
  const [table] = await picturesOf(`const x = 'ab', y = 'cde';
    const t = [[0, 1, 2, 3], [1, 0, 0, 0], [2, 0, 0, 0]];
    for (let i = 1; i <= 2; i++)
      for (let j = 1; j <= 3; j++)
        t[i][j] = t[i - 1][j] + t[i][j - 1] + Number(x[i - 1] === y[j - 1]); // MARK`);
  const written = boxesIn(table).find(({ tone }) => tone === 'changed');
  const headings = boxesIn(table).filter(
    ({ look, x, y }) => look === 'key' && (x === written.x || y === written.y),
  );
  expect(headings.map(({ text }) => text)).toEqual(['b', 'e']);
  expect(tonedIn(table)).toEqual(['7 look', '8 look', '15 changed']);
  expect(table.shapes.filter(({ kind }) => kind === 'line')).toHaveLength(2);
  expect(table.spots.get(written.key)).toMatchObject({ key: 3, name: 't[2][3]' });
});

test('a graph shows only what is keyed by its vertices, and holds still as it grows', async () => {
  const { at, steps } =
    await sceneOf(`const graph = [[], [], []], prices = [70, 80, 90], hops = [0, 0, 0], seen = new Set();
    for (const [a, b] of [[0, 1], [1, 2]]) { graph[a].push(b); graph[b].push(a); }
    for (let day = 0; day < 3; day++) prices[day] += prices[day];
    function visit(v) { seen.add(v); for (const w of graph[v]) if (!seen.has(w)) { hops[w] = hops[v] + 10; visit(w); } }
    visit(0);`);
  const graphs = steps.flatMap((step) => named(at(step), 'graph') ?? []);
  expect(wordsIn(graphs.at(-1)).slice(0, 3)).toEqual(['0', '10', '20']);
  expect(boxesIn(graphs.at(-1)).map(({ wash }) => wash)).toEqual(['settled', 'settled', 'settled']);
  expect(new Set(graphs.map((graph) => String(boxesIn(graph).map(({ x, y }) => [x, y])))).size).toBe(1);
  expect(graphs.map(edgesIn)).toContainEqual(['0>1']);
});

test('only the item that joins a queue is marked', async () => {
  const [queue] = await picturesOf('const q = [1, 2, 3];\nq.push(q.shift() + 8); // MARK');
  expect([textsIn(queue), tonedIn(queue)]).toEqual([['2', '3', '9'], ['9 changed']]);
});

test('rows that are one array say so', async () => {
  const [table] = await picturesOf('const grid = Array(3).fill([0, 0]);');
  expect(wordsIn(table).filter((text) => text === 'same as grid[0]')).toHaveLength(2);
});

test.each([
  ['array', 'const a = new Array(1e6).fill(0);\na[700] = 42; // MARK'],
  ['table', 'const a = Array.from({ length: 90 }, () => Array(90).fill(0));\na[70][60] = 42; // MARK'],
  ['map', 'const a = new Map(Array.from({ length: 300 }, (_, key) => [key, 0]));\na.set(200, 42); // MARK'],
])('a large %s shows what was touched, and that there is more', async (_, code) => {
  const [picture] = await picturesOf(code);
  expect(boxesIn(picture).length).toBeLessThan(300);
  expect(tonedIn(picture)).toEqual(['42 changed']);
  expect(wordsIn(picture).join()).toContain('…');
});

test('an array keeps its size as pointers come and go', async () => {
  const { at, steps } = await sceneOf(
    'const a = [5, 6, 7];\nfor (let i = 0, j = 2; i < 3; i++, j--)\na[i] = a[j];',
  );
  const sizes = steps.flatMap((step) => at(step)).map(({ shapes }) => JSON.stringify(boundsOf(shapes)));
  expect(new Set(sizes).size).toBe(1);
});

test('a growing array keeps the room that it will need', async () => {
  const { at, steps } = await sceneOf('const a = [];\nfor (let i = 0; i < 6; i++) a.push(i);');
  const rights = steps.flatMap((step) => at(step)).map(({ shapes }) => boundsOf(shapes).right);
  expect(Math.max(...rights) - Math.min(...rights)).toBeLessThan(3);
});

test('a pair that passes through a variable gets no picture', async () => {
  const { at, steps } = await sceneOf(
    'const todo = [[1, 2], [3, 4]];\nwhile (todo.length) {\nconst pair = todo.shift();\npair[0];\n}',
  );
  expect(new Set(steps.flatMap((step) => at(step).map(({ title }) => title)))).toEqual(new Set(['todo']));
});

test('a picture can be hidden, and a pinned one comes first and outlives its call', async () => {
  const { at, marked, steps } = await sceneOf(
    'const a = [1, 2]; a[0]++;\nfunction f() {\nconst b = [3]; // MARK\n}\nf();',
  );
  const [a, b] = at(marked[0]).map(({ key }) => key);
  const choices = { [a]: { isHidden: true }, [b]: { isPinned: true } };
  expect(
    at(steps.at(-1), { choices }).map((picture) => [picture.key, picture.isHidden, textsIn(picture)]),
  ).toEqual([
    [b, false, ['3']],
    [a, true, []],
  ]);
});

test('pictures beyond the tenth are listed as hidden', async () => {
  const pictures = await picturesOf([...'abcdefghijkl'].map((name) => `const ${name} = [1];`).join('\n'));
  expect(pictures.map(({ isHidden }) => isHidden)).toEqual([...Array(10).fill(false), true, true]);
});

test('a waiting frame shows its own pointers', async () => {
  const { at, marked, recorded } = await sceneOf(`const a = [5, 6, 7];
    function f(i) {
      if (a[i] < 7) return f(i + 1);
      return i; // MARK
    }
    f(0);`);
  const call = recorded.calls.findIndex(({ name }) => name === 'f');
  expect(
    [at(marked[0]), at(marked[0], { call })].map((pictures) => pointersIn(named(pictures, 'a'))),
  ).toEqual([{ i: '7' }, { i: '5' }]);
});

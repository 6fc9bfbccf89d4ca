// Values that differ must look different, and one that stays the same must not look changed.
import { expect, test } from 'vitest';
import { boxesIn, labelsIn, named, nearestBox, picturesOf, sceneOf, textsIn, tonedIn } from './pictures.ts';

test.each([
  [`[1, '1', 'a']`, ['1', "'1'", "'a'"]],
  [`[null, 'null']`, ['null', "'null'"]],
  [`new Map([[1, 5], ['1', 6]])`, ['1', '5', "'1'", '6']],
  [`new Map([['1', 1]])`, ['1', '1']],
  [`[2, '+']`, ['2', '+']],
  ['[0.1 + 0.2, 0.3, 10.004, 1e-7, 2 / 3, Infinity]', ['≈0.3', '0.3', '≈10', '1e-7', '≈0.6667', '∞']],
])('%s is drawn as %j', async (code, texts) => {
  expect(textsIn(named(await picturesOf(`const x = ${code};`), 'x'))).toEqual(texts);
});

test('text keeps its quotes while the value that it looks like is away', async () => {
  const pictures = await picturesOf(`const x = ['1']; // MARK\nx[0] = 1;`);
  expect(textsIn(named(pictures, 'x'))).toEqual(["'1'"]);
});

test('parallel edges are counted', async () => {
  const pictures = await picturesOf(`const x = [[1, 1, 2], [0, 2], [0, 1, 3], [2]], seen = [];
    function visit(u) { seen[u] = true; for (const v of x[u]) if (!seen[v]) visit(v); }
    visit(0);`);
  const weights = labelsIn(named(pictures, 'x')).filter(({ role }) => role === 'weight');
  expect(weights.map(({ text }) => text)).toEqual(['×2']);
});

test('a cell that is given the value it had is only looked at, and keeps its arrow', async () => {
  const [table] = await picturesOf('const x = [[5, 6], [7, 5]];\nx[1][1] = x[0][0]; // MARK');
  expect(tonedIn(table)).toEqual(['5 look', '5 look']);
  const ends = table.shapes.flatMap(({ points }) => (points ? [points[0], points.at(-1)] : []));
  expect(ends.map((end) => table.spots.get(nearestBox(table, end).key).name)).toEqual(['x[0][0]', 'x[1][1]']);
});

test('false cells look unlike true ones', async () => {
  const [array] = await picturesOf('const x = [true, false];');
  expect(boxesIn(array).map(({ look }) => look)).toEqual(['cell', 'empty']);
});

test('the fields of a cursor point at its row and its column', async () => {
  const pictures = await picturesOf(
    'const x = [[5, 6], [7, 8]], at = { row: 1, col: 0 };\nx[at.row][at.col]; // MARK',
  );
  const table = named(pictures, 'x');
  const cell = boxesIn(table).find(({ text }) => text === '7');
  const pointer = (text) => labelsIn(table).find((label) => label.text === text);
  expect(pointer('at.row →').y).toBe(cell.y);
  expect(Math.abs(pointer('at.col ↓').x - cell.x)).toBeLessThan(25);
});

test('a pinned picture says whether its call is still running', async () => {
  const { at, marked, steps } = await sceneOf(`function work() {
      const x = [1, 2];
      x[0] = 3; // MARK
    }
    work();
    work.name;`);
  const choices = { [named(at(marked[0]), 'x').key]: { isPinned: true } };
  expect(at(marked[0], { choices, call: 0 })[0].title).toBe('x (later call)');
  expect(at(steps.at(-1), { choices })[0].title).toBe('x (earlier call)');
});

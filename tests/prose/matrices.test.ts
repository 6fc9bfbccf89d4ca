import {
  compressRows,
  compressedTimesVector,
  flatIndex,
  flatIndexIn,
  makeMatrix,
  matrixShape,
  multiplyByTiles,
  multiplyMatrices,
  spiralOrder,
  toCoordinateList,
  transposed,
} from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { readText } from '../../src/book/files.ts';
import { valueOf } from '../../src/book/value.ts';
import { numbered } from '../dsa/matrices/matrices.ts';
import { range, sum } from '../support/properties.ts';
import { altered, defined, grouped, libraryWith, listed, pageOf, promptOf, word } from '../support/prose.ts';

const shapeOf = (matrix) => matrixShape(matrix).join(' × ');

test('rows and columns', () => {
  const { says, figure } = pageOf('matrices/rows-and-columns');
  const { matrix } = figure('transpose-copy').input;
  const [rows, columns] = matrixShape(matrix);
  says(`It prints as ${word(rows * columns)} seats`);
  says(`numbered from 0 to ${flatIndex(rows - 1, columns - 1, columns)}`);
  says(`2 × ${columns} + 1 = ${flatIndex(2, 1, columns)}`);
  const unchecked = altered('flatIndex', 'column >= columns', 'false')(0, 5, columns);
  says(`works out to index ${unchecked}, which is somebody's seat in row ${Math.floor(unchecked / columns)}`);
  const fullRows = flatIndexIn([2, rows], [1, 2]);
  says(`1 × ${rows} + 2 = ${fullRows} full rows`);
  says(`${fullRows} × ${columns} + 1 = ${flatIndexIn([2, rows, columns], [1, 2, 1])}`);
  says(`a ${shapeOf(matrix)} matrix becomes ${shapeOf(transposed(matrix))}`);
  says(`Guest ${matrix[0][rows]}, in row 0 and column ${rows}`);

  const square = numbered(4, 4, 1);
  altered('transposeInPlace', 'column = row + 1', 'column = 0')(square);
  expect(square).toEqual(numbered(4, 4, 1));
  expect(figure('transpose-in-place').counts.swaps).toBe((4 * (4 - 1)) / 2);
});

test('spiral order', async () => {
  const { says, figure, example } = pageOf('matrices/spiral');
  const peeled = (n) => figure('peeling', { matrix: numbered(n, n, 1) });
  const strips = peeled(4).frames.filter(({ caption }) => caption.startsWith('The top row'));
  expect(strips).toHaveLength(2 * 4 - 1);

  const noBreak = ['spiralOrder', 'if (top === bottom || left === right) break;', ''] as const;
  says(`drives back over ${listed(altered(...noBreak)([[1, 2, 3]]).slice(3))}`);
  expect(altered(...noBreak)(numbered(3, 1, 1)).length).toBeGreaterThan(3);
  const [failures] = await example('every-small-lawn', { module: libraryWith(...noBreak) });
  expect(failures).toMatch(/\d×\d/);
  expect(failures).not.toMatch(/(\d)×\1/);

  const inner = spiralOrder(numbered(4, 3, 1)).slice(-2);
  says(
    `the single column ${inner.join(', ')}. Its top side was only the ${inner[0]}, its right side is the ${inner[1]}`,
  );

  const lap = (height, width) => 2 * height + 2 * width - 4;
  const { input, watch } = figure('layers');
  const [, outer] = defined(watch('[layer, order.length]')).find(([layer]) => layer === 1);
  const cells = input.matrix.flat().length;
  expect(lap(...matrixShape(input.matrix))).toBe(outer);
  says(`it gives ${outer}, and the ${cells - outer} squares inside make ${cells}`);
  says(`row of 3 the formula gives ${lap(1, 3)}, ${word(lap(1, 3) - 3)} more`);

  const uncutAtEachTurn = altered(
    'spiralByPeeling',
    'for (const cell of rest[0]) order.push(cell);',
    'order.push(rest.flat().length);',
  );
  const copies = (n) => sum(uncutAtEachTurn(numbered(n, n, 1)));
  says(`multiplies the peeling by about ${word(Math.round(copies(64) / copies(32)))}`);
  says(
    `the walk by about ${word(spiralOrder(numbered(8, 8, 1)).length / spiralOrder(numbered(4, 4, 1)).length)}`,
  );
});

test('searching a grid', () => {
  const { says, figure } = pageOf('matrices/grid-search');
  const corridor = figure('sweeps', { grid: makeMatrix(1, 6, 0), click: [0, 5] });
  expect(corridor.counts).toEqual({ sweeps: 6, 'cells read': 6 * 6 });

  // A limit on the turns reports an endless fill in place of running it.
  const module = libraryWith('floodFillBreadthFirst', 'if (old === color) return;', 'let turns = 0;');
  const file = Object.keys(module.files).find((name) => name.endsWith('flood-fill-breadth-first.ts'));
  module.files[file] = module.files[file].replace(
    'const cell =',
    'if (++turns > 50) return "endless"; const cell =',
  );
  const unguarded = valueOf('floodFillBreadthFirst', module);
  const fills = [
    [3, 3, 3],
    [3, 5, 3],
    [3, 5, 5],
    [3, 3, 5],
  ];
  const endless = fills.filter(([first, second, color]) => unguarded([[first, second]], [0, 0], color));
  says(
    `'${endless.map(([first, second, color]) => `\`[[${first}, ${second}]]\` with color ${color}`)}', correct: true`,
  );

  const cellsPainted = (name) => figure(name).watch('grid').map(String);
  expect(new Set(cellsPainted('fill-by-recursion'))).toEqual(new Set(cellsPainted('fill-by-depth')));
  const depthAtFirstReturn = altered('floodFillDepthFirst', 'path.pop();', 'return path.length;');
  const depth = depthAtFirstReturn(makeMatrix(300, 300, 0), [0, 0], 7);
  expect(Math.floor(Math.log10(depth)), 'tens of thousands of calls').toBe(4);

  const { matrix } = figure('staircase').input;
  says(`the first ends at ${matrix[0].at(-1)} and the second starts at ${matrix[1][0]}`);
  const [rows, columns] = matrixShape(matrix);
  expect(figure('staircase', { target: matrix.at(-1)[0] }).counts.probes).toBe(rows + columns - 1);
  says(`that is under ${grouped(1000 + 1000)} of the million`);
});

test('matrix multiplication', async () => {
  const { says, figure, example } = pageOf('matrices/multiplication');
  const { left, right } = figure('triple-loop').input;
  const product = multiplyMatrices(left, right);
  says(`${left[0].map((count, term) => `${count} × ${right[term][0]}`).join(' + ')} = ${product[0][0]}`);
  says(`a ${shapeOf(left)} matrix times a ${shapeOf(right)} gives a ${shapeOf(product)}`);
  says(`the same two give a ${shapeOf(multiplyMatrices(right, left))}`);

  const tiled = (from, to) => altered('tileSpans', from, to, 'multiplyByTiles');
  const pastTheEdge = tiled('Math.min(start + tile, length)', 'start + tile');
  const wholeTilesOnly = tiled('start < length', 'start + tile <= length');
  const [uneven, even] = [numbered(3, 3, 1), numbered(64, 64, 1)];
  expect(() => pastTheEdge(uneven, uneven, 2)).toThrow();
  expect(wholeTilesOnly(uneven, uneven, 2)[2]).toEqual([0, 0, 0]);
  for (const multiply of [pastTheEdge, wholeTilesOnly]) {
    expect(multiply(even, even, 8)).toEqual(multiplyByTiles(even, even, 8));
  }

  const misses = async (edits) =>
    (await example('count-product-misses', { edits })).map((line) => Number(line.match(/\d+/)[0]));
  const [multiplications, cellByCell, alongRows, byTiles] = await misses([]);
  expect(cellByCell / multiplications, 'about once per multiplication').toBeCloseTo(1, 0);
  expect(Math.round(cellByCell / alongRows), 'about an eighth as often').toBe(8);
  expect(1 - byTiles / alongRows, 'nearly three quarters').toSatisfy((saved) => saved > 0.7 && saved < 0.75);
  const [, , , byLargeTiles] = await misses([['tile = 8', 'tile = 16']]);
  expect(byLargeTiles).toBeGreaterThanOrEqual(alongRows);

  const { multiplications: products } = figure('strassen').counts;
  says(`multiplies the work by ${products} instead of ${2 ** 3}`);
  says(`log₂ ${products}, about ${Math.log2(products).toFixed(2)}`);
  const [body] = readText('src/dsa/matrices/strassen.ts').match(/^function strassen\([^]*?^}/m);
  says(`leaves out ${body.match(/\b(plus|minus)\(/g).length} additions`);
});

test('sparse matrices', () => {
  const { says, figure } = pageOf('matrices/sparse');
  const [kinds, orders, packets] = [20_000, 100_000, 5];
  says(`that is ${word((kinds * orders) / 1e9)} billion cells, or ${(kinds * orders * 8) / 1e9} gigabytes`);
  says(`about one cell in ${grouped(kinds / packets)}`);
  says(`of which ${grouped(kinds - packets)} are by zero`);
  says(`it is ${(3 * orders * packets) / 1e6} million numbers`);

  const { matrix } = figure('coordinate-list').input;
  const entries = toCoordinateList(matrix);
  says(`The same ${word(entries.length)} entries`);
  says(`Its row numbers run ${entries.map(({ row }) => row).join(', ')}`);
  const compressed = compressRows(entries, ...matrixShape(matrix));
  const { starts, columns, values } = compressed;
  const [one, other] = range(starts[3] - starts[2], starts[2]);
  says(`They hold ${starts[2]} and ${starts[3]}, so it owns places ${one} and ${other}`);
  says(
    `${word(values[one])} packets of seed ${columns[one]}, and ${word(values[other])} of seed ${columns[other]}`,
  );

  const { watch } = figure('compress-rows');
  const perRow = watch('perRow').at(-1);
  says(`our rows have ${listed(perRow)} entries`);
  says(`That gives \`${watch('starts').at(-1).join(', ')}\``);
  const [place, nextPlace] = defined(watch('row === 2 ? place : undefined'));
  says(`first entry takes place ${place} and moves \`nextFree[2]\` on to ${nextPlace}`);

  const billing = figure('times-vector');
  const { vector } = billing.input;
  const pushedAlong = altered('compressRows', 'starts.slice()', 'starts')(entries, ...matrixShape(matrix));
  expect(pushedAlong.values).toEqual(values);
  says(`claim to start at place ${pushedAlong.starts[0]}`);
  const takings = (rows) => sum(compressedTimesVector(rows, vector));
  expect(takings(compressed) - takings(pushedAlong)).toBe(compressedTimesVector(compressed, vector)[0]);

  const quiz = [0, 3, 3, 4];
  says(`between neighbors are ${listed(quiz.slice(1).map((start, row) => start - quiz[row]))}`);
  says(`'It has ${word(quiz.length - 1)} rows, and the middle one is all zeros', correct: true`);
  says(`where the full matrix takes ${matrix.flat().length}`);
  says(`At place 1, \`columns\` says seed ${columns[1]}`);
  says(`seed ${columns[1]} costs ${vector[columns[1]]}`);
  says(`It turns ${listed(perRow)} times`);

  const seeds = defined(figure('sparse-dot').watch('[first.indexes[inFirst], second.indexes[inSecond]]'));
  const [mine, yours] = seeds.find(([first, second]) => first < second);
  says(`the first order at seed ${mine} and the second at seed ${yours}`);
});

test('the exercises', () => {
  const halvings = (n) => (n > 0 ? 1 + halvings(Math.floor(n / 2)) : 0);
  expect(promptOf('matrices', 'matrix-power-modulo')).toContain(`A million takes ${halvings(1e6)} turns`);
});

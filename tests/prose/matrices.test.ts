import {
  compressRows,
  compressedTimesVector,
  makeMatrix,
  matrixShape,
  multiplyByTiles,
  spiralOrder,
  toCoordinateList,
} from 'stepwise-dsa';
import { describe, expect, test } from 'vitest';
import { readText } from '../../src/book/files.ts';
import { valueOf } from '../../src/book/value.ts';
import { numbered } from '../dsa/matrices/matrices.ts';
import { sum } from '../support/properties.ts';
import { altered, defined, libraryWith, pageOf } from '../support/prose.ts';

describe('rows and columns', () => {
  test('without its check, row 0, column 5 works out to index 5', () => {
    expect(altered('flatIndex', 'column >= columns', 'false')(0, 5, 4)).toBe(5);
  });

  test('swapping every cell with its mirror changes nothing', () => {
    const square = numbered(4, 4, 1);
    altered('transposeInPlace', 'column = row + 1', 'column = 0')(square);
    expect(square).toEqual(numbered(4, 4, 1));
  });

  test('a transpose in place makes n(n − 1)/2 swaps', () => {
    const { counts } = pageOf('matrices/rows-and-columns').figure('transpose-in-place');
    expect(counts.swaps).toBe((4 * (4 - 1)) / 2);
  });
});

describe('spiral order', () => {
  const { figure, example } = pageOf('matrices/spiral');
  const noBreak = ['spiralOrder', 'if (top === bottom || left === right) break;', ''] as const;
  const uncutAtEachStrip = (n) =>
    altered(
      'spiralByPeeling',
      'for (const cell of rest[0]) order.push(cell);',
      'order.push(rest.flat().length);',
    )(numbered(n, n, 1));

  test('an n × n lawn takes 2n − 1 strips', () => {
    expect(uncutAtEachStrip(4)).toHaveLength(2 * 4 - 1);
  });

  test('doubling n multiplies the peeling by about eight, and the walk by four', () => {
    expect(sum(uncutAtEachStrip(64)) / sum(uncutAtEachStrip(32))).toBeCloseTo(8, 0);
    expect(spiralOrder(numbered(8, 8, 1)).length / spiralOrder(numbered(4, 4, 1)).length).toBe(4);
  });

  test('without the break, the mower drives back over a single row or column', () => {
    expect(altered(...noBreak)([[1, 2, 3]])).toEqual([1, 2, 3, 2, 1]);
    expect(altered(...noBreak)(numbered(3, 1, 1)).length).toBeGreaterThan(3);
  });

  test('without the break, some lawns fail but no square one', async () => {
    const [failures] = await example('every-small-lawn', { module: libraryWith(...noBreak) });
    expect(failures).toMatch(/\d×\d/);
    expect(failures).not.toMatch(/(\d)×\1/);
  });

  test('the inner layer of the tall lawn is 5, 8', () => {
    expect(spiralOrder(numbered(4, 3, 1)).slice(-2)).toEqual([5, 8]);
  });

  test('the outer layer has 12 of the 15 squares', () => {
    const { watch, last } = figure('layers');
    expect(defined(watch('layer === 1 ? order.length : undefined'))[0]).toBe(12);
    expect(last('order')).toHaveLength(15);
  });
});

describe('searching a grid', () => {
  const { figure } = pageOf('matrices/grid-search');

  test('a corridor of n cells takes n sweeps of n cells', () => {
    const { counts } = figure('sweeps', { grid: makeMatrix(1, 6, 0), click: [0, 5] });
    expect(counts).toEqual({ sweeps: 6, 'cells read': 6 * 6 });
  });

  test('without the early return, only two cells of the new color fill forever', () => {
    // A limit on the turns reports an endless fill in place of running it.
    const module = libraryWith('floodFillBreadthFirst', 'if (old === color) return;', 'let turns = 0;');
    const file = Object.keys(module.files).find((name) => name.endsWith('flood-fill-breadth-first.ts'));
    module.files[file] = module.files[file].replace(
      'const cell =',
      'if (++turns > 50) return "endless"; const cell =',
    );
    const unguarded = valueOf('floodFillBreadthFirst', module);
    expect(unguarded([[3, 3]], [0, 0], 3)).toBe('endless');
    expect(unguarded([[3, 5]], [0, 0], 3)).toBeUndefined();
    expect(unguarded([[3, 5]], [0, 0], 5)).toBeUndefined();
    expect(unguarded([[3, 3]], [0, 0], 5)).toBeUndefined();
  });

  test('the fill with a path takes the same route as the recursion', () => {
    const pictures = (name) => new Set(figure(name).watch('grid').map(String));
    expect(pictures('fill-by-recursion')).toEqual(pictures('fill-by-depth'));
  });

  test('a blank 300 × 300 picture needs tens of thousands of calls at once', () => {
    const depthAtFirstReturn = altered('floodFillDepthFirst', 'path.pop();', 'return path.length;');
    const depth = depthAtFirstReturn(makeMatrix(300, 300, 0), [0, 0], 7);
    expect(Math.floor(Math.log10(depth))).toBe(4);
  });

  test('a staircase to the far corner takes rows + columns − 1 probes', () => {
    const { matrix } = figure('staircase').input;
    const [rows, columns] = matrixShape(matrix);
    expect(figure('staircase', { target: matrix.at(-1)[0] }).counts.probes).toBe(rows + columns - 1);
  });
});

describe('matrix multiplication', () => {
  const { example } = pageOf('matrices/multiplication');
  const misses = async (edits) =>
    (await example('count-product-misses', { edits })).map((line) => Number(line.match(/\d+/)[0]));

  test('two mistakes at the edge show only when the tile does not divide the side', () => {
    const tiled = (from, to) => altered('tileSpans', from, to, 'multiplyByTiles');
    const pastTheEdge = tiled('Math.min(start + tile, length)', 'start + tile');
    const wholeTilesOnly = tiled('start < length', 'start + tile <= length');
    const [uneven, even] = [numbered(3, 3, 1), numbered(64, 64, 1)];
    expect(() => pastTheEdge(uneven, uneven, 2)).toThrow();
    expect(wholeTilesOnly(uneven, uneven, 2)[2]).toEqual([0, 0, 0]);
    for (const multiply of [pastTheEdge, wholeTilesOnly]) {
      expect(multiply(even, even, 8)).toEqual(multiplyByTiles(even, even, 8));
    }
  });

  test('going along rows saves most cache misses, and tiles most of the rest', async () => {
    const [multiplications, cellByCell, alongRows, byTiles] = await misses([]);
    expect(cellByCell / multiplications, 'about once per multiplication').toBeCloseTo(1, 0);
    expect(Math.round(cellByCell / alongRows), 'about an eighth as often').toBe(8);
    expect(1 - byTiles / alongRows, 'nearly three quarters').toSatisfy(
      (saved) => saved > 0.7 && saved < 0.75,
    );
  });

  test('a tile of 16 does no better than going along rows', async () => {
    const [, , alongRows, byTiles] = await misses([['tile = 8', 'tile = 16']]);
    expect(byTiles).toBeGreaterThanOrEqual(alongRows);
  });

  test('each call of Strassen’s method makes 18 additions of quarters', () => {
    const [body] = readText('src/dsa/matrices/strassen.ts').match(/^function strassen\([^]*?^}/m);
    expect(body.match(/\b(plus|minus)\(/g)).toHaveLength(18);
  });
});

describe('sparse matrices', () => {
  const { figure } = pageOf('matrices/sparse');
  const morningEntries = () => toCoordinateList(figure('coordinate-list').input.matrix);

  test('the map starts with the same five entries as the list', () => {
    const [packets] = figure('map-of-keys').watch('packetsByKey()');
    expect(packets.size).toBe(5);
    expect([...packets]).toEqual(
      morningEntries().map(({ row, column, value }) => [`${row},${column}`, value]),
    );
  });

  test('order 2 owns places 2 and 3: three packets of seed 0, and one of seed 3', () => {
    const { starts, columns, values } = figure('three-arrays').last('orders');
    expect(starts.slice(2, 4)).toEqual([2, 4]);
    expect(values.slice(2, 4)).toEqual([3, 1]);
    expect(columns.slice(2, 4)).toEqual([0, 3]);
  });

  test('the entries of order 2 take place 2 and then place 3', () => {
    expect(defined(figure('compress-rows').watch('row === 2 ? place : undefined'))).toEqual([2, 3]);
  });

  test('advancing the starts themselves leaves order 0 on nobody’s bill', () => {
    const { vector } = figure('times-vector').input;
    const compressed = compressRows(morningEntries(), 4, 5);
    const pushedAlong = altered('compressRows', 'starts.slice()', 'starts')(morningEntries(), 4, 5);
    expect(pushedAlong.values).toEqual(compressed.values);
    expect(pushedAlong.starts[0]).toBe(2);
    const bills = compressedTimesVector(compressed, vector);
    expect(sum(bills) - sum(compressedTimesVector(pushedAlong, vector))).toBe(bills[0]);
  });

  test('the first order falls behind at seed 1, with the second at seed 4', () => {
    const seeds = defined(figure('sparse-dot').watch('[first.indexes[inFirst], second.indexes[inSecond]]'));
    expect(seeds.find(([first, second]) => first < second)).toEqual([1, 4]);
  });
});

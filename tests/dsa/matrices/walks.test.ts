import { expect, test } from 'vitest';
import {
  cellOfIndex,
  flatIndex,
  flatIndexIn,
  makeMatrix,
  reshapeMatrix,
  spiralByPeeling,
  spiralOrder,
  spiralPosition,
  transposed,
  transposeInPlace,
} from 'stepwise-dsa';
import { forAll, range } from '../../support/properties.ts';
import { cellsOf, matrices, matrixOf, numbered, side } from './matrices.ts';

test('fill([]) shares one row, and makeMatrix does not', () => {
  const shared = new Array(3).fill([]);
  shared[0].push(1);
  expect(shared).toEqual([[1], [1], [1]]);
  const separate = makeMatrix(3, 0, 0);
  separate[0].push(1);
  expect(separate).toEqual([[1], [], []]);
  expect(() => makeMatrix(-1, 2, 0)).toThrow('rows');
});

test('flat indexes count the cells in reading order', () => {
  forAll(side, side, (rows, columns) => {
    const cells = cellsOf(numbered(rows, columns));
    expect(cells.map(([row, column]) => flatIndex(row, column, columns))).toEqual(range(cells.length));
    expect(cells.map((_, index) => cellOfIndex(index, columns))).toEqual(cells);
    const positions = range(2).flatMap((show) => cells.map((cell) => [show, ...cell]));
    expect(positions.map((position) => flatIndexIn([2, rows, columns], position))).toEqual(
      range(positions.length),
    );
  });
  expect(() => flatIndex(0, 5, 4)).toThrow('No column 5');
  expect(() => flatIndex(0, 1.5, 4)).toThrow('No column 1.5');
  expect(() => flatIndex(-1, 0, 4)).toThrow('The row');
  expect(() => cellOfIndex(-1, 4)).toThrow('The index');
  expect(() => flatIndexIn([2, 3], [1])).toThrow('2 indexes');
});

test('transposing puts each cell where its formula says', () => {
  forAll(matrices(), (matrix) => {
    expect(transposed(matrix)).toEqual(matrix[0].map((_, column) => matrix.map((cells) => cells[column])));
  });
  forAll(
    side.chain((n) => matrixOf(n, n)),
    (matrix) => {
      const flipped = structuredClone(matrix);
      transposeInPlace(flipped);
      expect(flipped).toEqual(transposed(matrix));
    },
  );
  expect(() => transposeInPlace([[1, 2]])).toThrow('square');
});

test('reshaping refuses to leave a row unfilled', () => {
  expect(() => reshapeMatrix([[1, 2, 3]], 2)).toThrow('do not fill');
});

test.each([transposed, spiralOrder, spiralByPeeling])(
  '%o takes an empty matrix and refuses a jagged one',
  (walk) => {
    expect([walk([]), walk([[], []])]).toEqual([[], []]);
    expect(() => walk([[1], [2, 3]])).toThrow('same length');
  },
);

/** Drives ahead, and turns right at an edge or a cut square. */
function mow(rows, columns) {
  const lawn = numbered(rows, columns);
  let [row, column, down, across] = [0, 0, 0, 1];
  return range(rows * columns).map(() => {
    const square = lawn[row][column];
    lawn[row][column] = undefined;
    if (lawn[row + down]?.[column + across] === undefined) [down, across] = [across, -down];
    [row, column] = [row + down, column + across];
    return square;
  });
}

test('every spiral function follows the mower, on every shape up to 8 × 8', () => {
  for (const rows of range(8, 1)) {
    for (const columns of range(8, 1)) {
      const [lawn, route] = [numbered(rows, columns), mow(rows, columns)];
      expect(spiralOrder(lawn)).toEqual(route);
      expect(spiralByPeeling(lawn)).toEqual(route);
    }
  }
  expect(spiralOrder(numbered(301, 333)).join()).toBe(mow(301, 333).join());
  expect(() => spiralPosition(2, 2, 2, 0)).toThrow('No cell');
});

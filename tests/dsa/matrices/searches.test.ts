import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  floodFillBreadthFirst,
  floodFillBySweeps,
  floodFillDepthFirst,
  floodFillRecursive,
  makeMatrix,
  scanMatrix,
  searchEachRow,
  staircaseSearch,
} from 'stepwise-dsa';
import { forAll, smallInteger } from '../../support/properties.ts';
import { cellsOf, matrices } from './matrices.ts';

/** Grows a set by distance alone, with no neighbor arithmetic. */
function patchOf(grid, start) {
  const patch = [start];
  let alike = cellsOf(grid).filter(([row, column]) => grid[row][column] === grid[start[0]][start[1]]);
  for (const [row, column] of patch) {
    const distance = (cell) => Math.abs(cell[0] - row) + Math.abs(cell[1] - column);
    patch.push(...alike.filter((cell) => distance(cell) === 1));
    alike = alike.filter((cell) => distance(cell) > 1);
  }
  return patch;
}

describe.each([floodFillBySweeps, floodFillBreadthFirst, floodFillDepthFirst, floodFillRecursive])(
  '%o',
  (fill) => {
    test('paints the patch and nothing else', () => {
      forAll(matrices(fc.nat(1)), fc.nat(), fc.nat(2), (grid, place, color) => {
        const start = cellsOf(grid)[place % grid.flat().length];
        const expected = structuredClone(grid);
        for (const [row, column] of patchOf(grid, start)) expected[row][column] = color;
        fill(grid, start, color);
        expect(grid).toEqual(expected);
      });
    });

    test('ends when the color is already there, and refuses a start outside', () => {
      const grid = [[3, 3]];
      fill(grid, [0, 0], 3);
      expect(grid).toEqual([[3, 3]]);
      expect(() => fill(grid, [1, 0], 5)).toThrow('no row 1');
      expect(() => fill([], [0, 0], 5)).toThrow('no row 0');
    });
  },
);

test('only the recursive fill overflows on a corridor of 100,000 cells', () => {
  for (const fill of [floodFillBreadthFirst, floodFillDepthFirst]) {
    const grid = makeMatrix(1, 100_000, 0);
    fill(grid, [0, 0], 7);
    expect(grid[0].includes(0)).toBe(false);
  }
  expect(() => floodFillRecursive(makeMatrix(1, 100_000, 0), [0, 0], 7)).toThrow('call stack');
  expect(() => floodFillRecursive(makeMatrix(300, 300, 0), [0, 0], 7)).toThrow('call stack');
});

const sortedBothWays = matrices(fc.nat(3)).map((steps) => {
  const matrix = structuredClone(steps);
  for (const [row, column] of cellsOf(matrix)) {
    matrix[row][column] += Math.max(matrix[row - 1]?.[column] ?? -10, matrix[row][column - 1] ?? -10);
  }
  return matrix;
});

test.each([scanMatrix, searchEachRow, staircaseSearch])(
  '%o finds a target exactly when it is there',
  (search) => {
    forAll(sortedBothWays, smallInteger, (matrix, target) => {
      const cell = search(matrix, target);
      expect(cell && matrix[cell[0]][cell[1]]).toBe(matrix.flat().includes(target) ? target : null);
    });
    expect([search([], 1), search([[]], 1)]).toEqual([null, null]);
  },
);

import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  matrixPowerModulo,
  multiplyAlongRows,
  multiplyByTiles,
  multiplyMatrices,
  strassenMultiply,
} from 'stepwise-dsa';
import { forAll, sum } from '../../support/properties.ts';
import { matrixOf, numbered, side } from './matrices.ts';

const pairs = fc
  .tuple(side, side, side)
  .chain(([rows, shared, columns]) => fc.tuple(matrixOf(rows, shared), matrixOf(shared, columns)));

const byDefinition = (left, right) =>
  left.map((cells) =>
    right[0].map((_, column) => sum(cells.map((cell, term) => cell * right[term][column]))),
  );

const byThrees = (left, right) => multiplyByTiles(left, right, 3);

test.each([multiplyMatrices, multiplyAlongRows, byThrees, strassenMultiply])(
  '%o gives the product',
  (multiply) => {
    // As text, 0 and -0 are the same.
    forAll(pairs, ([left, right]) =>
      expect(JSON.stringify(multiply(left, right))).toBe(JSON.stringify(byDefinition(left, right))),
    );
    expect(multiply([], [])).toEqual([]);
    expect(() => multiply([[1, 2]], [[1, 2]])).toThrow('must match');
  },
);

test.each([1, 2, 4, 5, 16, 50])('a tile of %d works on sides that it does not divide', (tile) => {
  const [left, right] = [numbered(17, 9), numbered(9, 23)];
  expect(multiplyByTiles(left, right, tile)).toEqual(byDefinition(left, right));
});

test('a tile of 0 is refused', () => {
  expect(() => multiplyByTiles([[1]], [[1]], 0)).toThrow('tile size');
});

test('matrixPowerModulo takes a huge exponent, and refuses a negative one', () => {
  expect(
    matrixPowerModulo(
      [
        [1, 1],
        [0, 1],
      ],
      1e12 + 7,
      1000,
    )[0][1],
  ).toBe(7);
  expect(() => matrixPowerModulo([[1]], -1, 5)).toThrow('exponent');
});

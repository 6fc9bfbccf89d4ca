import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  compressedTimesVector,
  compressedValueAt,
  compressRows,
  denseTimesVector,
  expandRows,
  fromCoordinateList,
  KeyedMatrix,
  makeMatrix,
  sparseDot,
  toCoordinateList,
  toSparseVector,
} from 'stepwise-dsa';
import { forAll, range, sum } from '../../support/properties.ts';
import { matrices, matrixOf } from './matrices.ts';

const mostlyZero = fc.constantFrom(0, 0, 0, 0, 1, -1, 5);

test('every conversion gives the matrix back, in whatever order the entries come', () => {
  forAll(matrices(mostlyZero), (matrix) => {
    const shape = [matrix.length, matrix[0].length];
    const entries = toCoordinateList(matrix);
    expect(entries.map(({ value }) => value)).toEqual(matrix.flat().filter(Boolean));
    expect(fromCoordinateList(expandRows(compressRows(entries.toReversed(), ...shape)), ...shape)).toEqual(
      matrix,
    );
  });
  expect(compressRows([], 0, 0).starts).toEqual([0]);
});

test('both matrix-vector products give the dot product of each row', () => {
  forAll(matrices(mostlyZero), (matrix) => {
    const vector = range(matrix[0].length, -2);
    const expected = matrix.map((cells) => sum(cells.map((cell, column) => cell * vector[column])));
    const compressed = compressRows(toCoordinateList(matrix), matrix.length, vector.length);
    expect(denseTimesVector(matrix, vector)).toEqual(expected);
    expect(compressedTimesVector(compressed, vector)).toEqual(expected);
  });
});

test('100,000 rows of a billion columns fit', () => {
  const entries = range(100_000).map((row) => ({ row, column: row * 9999, value: 2 }));
  expect(compressedValueAt(compressRows(entries, 100_000, 1e9), 99_999, 99_999 * 9999)).toBe(2);
});

test('KeyedMatrix acts as a matrix does, and stores no zero', () => {
  const index = fc.constantFrom(0, 1, 11);
  forAll(fc.array(fc.tuple(index, index, fc.nat(2)), { maxLength: 20, size: 'max' }), (writes) => {
    const [keyed, model] = [new KeyedMatrix(12, 12), makeMatrix(12, 12, 0)];
    for (const [row, column, value] of writes) {
      keyed.set(row, column, value);
      model[row][column] = value;
      expect([keyed.size, keyed.get(column, row)]).toEqual([
        model.flat().filter(Boolean).length,
        model[column][row],
      ]);
    }
    expect(fromCoordinateList([...keyed], 12, 12)).toEqual(model);
  });
});

test('sparse vectors multiply as full ones do', () => {
  forAll(matrixOf(2, 15, mostlyZero), ([first, second]) => {
    const both = [first, second].map(toSparseVector);
    expect(sparseDot(...both)).toBe(sum(first.map((value, index) => value * second[index])));
  });
});

test('cells and vectors that do not fit the shape are refused', () => {
  const outside = [{ row: 0, column: 2, value: 1 }];
  expect(() => compressRows(outside, 2, 2)).toThrow('no row 0, column 2');
  expect(() => fromCoordinateList(outside, 2, 2)).toThrow('no row 0, column 2');
  expect(() => new KeyedMatrix(2, 2).get(-1, 0)).toThrow('no row -1');
  expect(() => denseTimesVector([[1, 2]], [1])).toThrow('2 numbers');
  expect(() => compressedTimesVector(compressRows([], 1, 2), [1])).toThrow('2 numbers');
});

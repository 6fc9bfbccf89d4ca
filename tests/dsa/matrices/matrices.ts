import fc from 'fast-check';
import { range, smallInteger } from '../../support/properties.ts';

export const side = fc.integer({ min: 1, max: 7 });

const exactly = (count, item) => fc.array(item, { minLength: count, maxLength: count });
export const matrixOf = (rows, columns, cell = smallInteger) => exactly(rows, exactly(columns, cell));
export const matrices = (cell = smallInteger) =>
  fc.tuple(side, side).chain(([rows, columns]) => matrixOf(rows, columns, cell));

export const numbered = (rows, columns, first = 0) =>
  range(rows).map((row) => range(columns, first + row * columns));
export const cellsOf = (matrix) => matrix.flatMap((cells, row) => cells.map((_, column) => [row, column]));

import type { FunctionChecks } from 'stepwise-checks';
import {
  compressedValueAt,
  compressRows,
  toCoordinateList,
  type CompressedRows,
} from 'stepwise-dsa';

const compressed = (matrix: number[][]): CompressedRows =>
  compressRows(toCoordinateList(matrix), matrix.length, matrix[0].length);

const orders = compressed([
  [0, 2, 1],
  [0, 0, 0],
  [0, 4, 0],
]);

export default {
  solution: compressedValueAt,
  arguments: 'untouched',
  cases: {
    'a stored cell': [orders, 2, 1],
    'an empty row': [orders, 1, 1],
    'the last entry of a row': [orders, 0, 2],
    'a zero before the first entry': [orders, 0, 0],
    'a matrix of zeros': [compressed([[0, 0]]), 0, 1],
  },
  random: (random, size) => [
    compressed(
      Array.from({ length: 3 }, () =>
        Array.from({ length: size + 1 }, () =>
          random.pick([0, 0, 0, 2, 7, -3]),
        ),
      ),
    ),
    random.integer(0, 2),
    random.integer(0, size),
  ],
  growth: {
    time: 'log n',
    input: (n) => [
      compressed([Array.from({ length: 2 * n }, (_, column) => column % 2)]),
      0,
      n + 2,
    ],
  },
} satisfies FunctionChecks<typeof compressedValueAt>;

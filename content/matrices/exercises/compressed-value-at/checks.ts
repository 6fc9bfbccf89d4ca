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

/** Every row stores its cells in the same columns. */
function repeatedRows(
  rows: number,
  columns: number[],
  width: number,
): CompressedRows {
  return {
    width,
    starts: Array.from({ length: rows + 1 }, (_, row) => row * columns.length),
    columns: Array.from({ length: rows }, () => columns).flat(),
    values: new Array<number>(rows * columns.length).fill(7),
  };
}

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
    input(n, every) {
      const odd = Array.from({ length: n }, (_, place) => 2 * place + 1);
      const width = 2 * n * n;
      const [matrix, row] = every.oneOf<[CompressedRows, number]>({
        'a single long row': () => [repeatedRows(1, odd, width), 0],
        'the last of two long rows': () => [repeatedRows(2, odd, width), 1],
        'a row with one distant entry': () => [
          repeatedRows(1, odd.with(-1, width - 1), width),
          0,
        ],
      });
      const column = every.oneOf({
        'a zero in the middle': () => 2 * (n >> 1),
        'a stored cell in the middle': () => odd[(n >> 1) - 1],
        'a zero at the start': () => 0,
        'a zero near the end': () => 2 * n,
      });
      return [matrix, row, column];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof compressedValueAt>;

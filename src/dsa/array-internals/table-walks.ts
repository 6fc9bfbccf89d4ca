import { requireWhole } from './require-whole.ts';

/**
 * The addresses of a row-major table, walking along each row in turn.
 *
 * @time O(rows × columns)
 * @space O(rows × columns)
 */
export function addressesByRows(rows: number, columns: number): number[] {
  requireWhole('The number of rows', rows);
  requireWhole('The number of columns', columns);
  const addresses: number[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      addresses.push(row * columns + column);
    }
  }
  return addresses;
}

/**
 * The addresses of a row-major table, walking down each column in turn.
 *
 * @time O(rows × columns)
 * @space O(rows × columns)
 */
export function addressesByColumns(rows: number, columns: number): number[] {
  requireWhole('The number of rows', rows);
  requireWhole('The number of columns', columns);
  const addresses: number[] = [];
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) {
      addresses.push(row * columns + column);
    }
  }
  return addresses;
}

/**
 * The addresses of a row-major table, walking down the columns of one square
 * tile at a time. Tiles at the edges may be smaller.
 *
 * @time O(rows × columns)
 * @space O(rows × columns)
 */
export function addressesByTiles(
  rows: number,
  columns: number,
  tile: number,
): number[] {
  requireWhole('The number of rows', rows);
  requireWhole('The number of columns', columns);
  requireWhole('The tile size', tile, 1);
  const addresses: number[] = [];
  for (let top = 0; top < rows; top += tile) {
    for (let left = 0; left < columns; left += tile) {
      const rowEnd = Math.min(top + tile, rows);
      const columnEnd = Math.min(left + tile, columns);
      for (let column = left; column < columnEnd; column++) {
        for (let row = top; row < rowEnd; row++) {
          addresses.push(row * columns + column);
        }
      }
    }
  }
  return addresses;
}

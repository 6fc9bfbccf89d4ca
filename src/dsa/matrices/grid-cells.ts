import type { ReadonlyMatrix } from './matrix.ts';

/** A place in a grid. */
export type GridCell = [row: number, column: number];

/**
 * Whether the grid has a cell at this row and column.
 *
 * @time O(1)
 * @space O(1)
 */
export function isInGrid(
  grid: ReadonlyMatrix,
  [row, column]: GridCell,
): boolean {
  return grid[row]?.[column] !== undefined;
}

/**
 * What a cell holds. Throws if the grid has no such cell.
 *
 * @time O(1)
 * @space O(1)
 */
export function gridValue(grid: ReadonlyMatrix, cell: GridCell): number {
  const [row, column] = cell;
  if (!isInGrid(grid, cell)) {
    throw new RangeError(`The grid has no row ${row}, column ${column}.`);
  }
  return grid[row][column];
}

/**
 * The cells above, right of, below and left of a cell, where they exist.
 *
 * @time O(1)
 * @space O(1)
 */
export function gridNeighbors(
  grid: ReadonlyMatrix,
  [row, column]: GridCell,
): GridCell[] {
  const around: GridCell[] = [
    [row - 1, column],
    [row, column + 1],
    [row + 1, column],
    [row, column - 1],
  ];
  return around.filter((cell) => isInGrid(grid, cell));
}

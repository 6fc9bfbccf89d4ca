import { gridNeighbors, gridValue, type GridCell } from './grid-cells.ts';

/**
 * Recolors the patch of n cells around `start` by recursion. A large patch
 * overflows the call stack, which this version is here to show.
 *
 * @time O(n)
 * @space O(n) worst: one path runs through the whole patch
 */
export function floodFillRecursive(
  grid: number[][],
  cell: GridCell,
  color: number,
): void {
  const old = gridValue(grid, cell);
  if (old === color) return;
  grid[cell[0]][cell[1]] = color;
  for (const next of gridNeighbors(grid, cell)) {
    if (gridValue(grid, next) === old) floodFillRecursive(grid, next, color);
  }
}

/**
 * Recolors the patch of n cells around `start`, following one path as far as
 * it goes before backing up.
 *
 * @time O(n)
 * @space O(n) worst: one path runs through the whole patch
 */
export function floodFillDepthFirst(
  grid: number[][],
  start: GridCell,
  color: number,
): void {
  const old = gridValue(grid, start);
  if (old === color) return;
  grid[start[0]][start[1]] = color;
  const path = [start];
  while (path.length > 0) {
    const around = gridNeighbors(grid, path[path.length - 1]);
    const next = around.find((cell) => gridValue(grid, cell) === old);
    if (next === undefined) {
      path.pop();
    } else {
      grid[next[0]][next[1]] = color;
      path.push(next);
    }
  }
}

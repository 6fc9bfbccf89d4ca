import { gridNeighbors, gridValue, type GridCell } from './grid-cells.ts';

/**
 * Recolors the patch around `start` by sweeping all n cells again and again,
 * until a sweep finds nothing to add.
 *
 * @time O(n²) worst: the patch is a corridor that runs against the sweep
 * @space O(n) always: one flag for each cell
 */
export function floodFillBySweeps(
  grid: number[][],
  start: GridCell,
  color: number,
): void {
  const old = gridValue(grid, start);
  const painted = grid.map((cells) => cells.map(() => false));
  const isPainted = ([row, column]: GridCell): boolean => painted[row][column];
  painted[start[0]][start[1]] = true;
  grid[start[0]][start[1]] = color;
  let hasGrown = true;
  while (hasGrown) {
    hasGrown = false;
    for (let row = 0; row < grid.length; row++) {
      for (let column = 0; column < grid[row].length; column++) {
        if (painted[row][column] || grid[row][column] !== old) continue;
        if (!gridNeighbors(grid, [row, column]).some(isPainted)) continue;
        painted[row][column] = true;
        grid[row][column] = color;
        hasGrown = true;
      }
    }
  }
}

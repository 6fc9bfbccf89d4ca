import { Queue } from '../stacks-and-queues/queue.ts';
import { gridNeighbors, gridValue, type GridCell } from './grid-cells.ts';

/**
 * Recolors the patch of n cells around `start`, nearest cells first.
 *
 * @time O(n)
 * @space O(n) worst: the patch branches like a tree
 */
export function floodFillBreadthFirst(
  grid: number[][],
  start: GridCell,
  color: number,
): void {
  const old = gridValue(grid, start);
  if (old === color) return;
  const waiting = new Queue<GridCell>();
  grid[start[0]][start[1]] = color;
  waiting.enqueue(start);
  while (waiting.size > 0) {
    const cell = waiting.dequeue();
    for (const [row, column] of gridNeighbors(grid, cell)) {
      if (grid[row][column] !== old) continue;
      grid[row][column] = color;
      waiting.enqueue([row, column]);
    }
  }
}

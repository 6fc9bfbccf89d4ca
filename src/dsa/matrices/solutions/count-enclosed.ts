import { floodFillDepthFirst } from '../flood-fill-depth-first.ts';
import { matrixShape, type ReadonlyMatrix } from '../matrix.ts';

/**
 * How many 0s in a grid of 0s and 1s have no path of 0s to its edge.
 *
 * @time O(rows × columns)
 * @space O(rows × columns)
 */
export function countEnclosed(grid: ReadonlyMatrix): number {
  const [rows, columns] = matrixShape(grid);
  const copy = grid.map((cells) => [...cells]);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const isOnEdge =
        row === 0 || row === rows - 1 || column === 0 || column === columns - 1;
      if (isOnEdge) floodFillDepthFirst(copy, [row, column], 1);
    }
  }
  return copy.flat().filter((cell) => cell === 0).length;
}

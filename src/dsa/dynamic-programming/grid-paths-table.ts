import { floorWidth } from './floor-width.ts';

/**
 * For every square of a floor, the number of right-and-down paths to it from
 * the top left that avoid every `#`. Counts above 2⁵³ are rounded.
 *
 * @time O(rows × columns)
 * @space O(rows × columns)
 */
export function gridPathTable(floor: readonly string[]): number[][] {
  const columns = floorWidth(floor);
  const paths: number[][] = floor.map(() => []);
  for (let row = 0; row < floor.length; row++) {
    for (let column = 0; column < columns; column++) {
      const above = row > 0 ? paths[row - 1][column] : 0;
      const left = column > 0 ? paths[row][column - 1] : 0;
      if (floor[row][column] === '#') {
        paths[row][column] = 0;
      } else if (row === 0 && column === 0) {
        paths[row][column] = 1;
      } else {
        paths[row][column] = above + left;
      }
    }
  }
  return paths;
}

/**
 * The number of paths to the bottom right, or 0 if there are no squares.
 *
 * @time O(rows × columns)
 * @space O(rows × columns)
 */
export function gridPathsByTable(floor: readonly string[]): number {
  const columns = floorWidth(floor);
  if (columns === 0) return 0;
  return gridPathTable(floor)[floor.length - 1][columns - 1];
}

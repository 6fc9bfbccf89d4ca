import { floorWidth } from './floor-width.ts';

/**
 * The number of right-and-down paths from the top left of a floor to its
 * bottom right that avoid every `#`, found by following each one.
 *
 * @time O(2^(rows + columns)) worst: no square is blocked
 * @space O(rows + columns)
 */
export function gridPathsByRecursion(floor: readonly string[]): number {
  function pathsTo(row: number, column: number): number {
    if (row < 0 || column < 0 || floor[row][column] === '#') return 0;
    if (row === 0 && column === 0) return 1;
    return pathsTo(row - 1, column) + pathsTo(row, column - 1);
  }
  return pathsTo(floor.length - 1, floorWidth(floor) - 1);
}

/**
 * The same count, working out each square at most once. It nests up to
 * rows + columns calls, so a very long floor overflows the call stack.
 *
 * @time O(rows × columns)
 * @space O(rows × columns)
 */
export function gridPathsByMemo(floor: readonly string[]): number {
  const memo: (number | undefined)[][] = floor.map(() => []);

  function pathsTo(row: number, column: number): number {
    if (row < 0 || column < 0 || floor[row][column] === '#') return 0;
    if (row === 0 && column === 0) return 1;
    const known = memo[row][column];
    if (known !== undefined) return known;

    const count = pathsTo(row - 1, column) + pathsTo(row, column - 1);
    memo[row][column] = count;
    return count;
  }
  return pathsTo(floor.length - 1, floorWidth(floor) - 1);
}

import { gridPathTable } from '../grid-paths-table.ts';

/**
 * For every square of a floor, how many of the right-and-down paths from the
 * top left to the bottom right pass through it.
 *
 * @time O(rows × columns)
 * @space O(rows × columns)
 */
export function gridPathTraffic(floor: readonly string[]): number[][] {
  const turned = floor.map((line) => [...line].reverse().join('')).reverse();
  const waysIn = gridPathTable(floor);
  const waysOut = gridPathTable(turned).reverse();
  for (const line of waysOut) line.reverse();

  return waysIn.map((line, row) =>
    line.map((count, column) => count * waysOut[row][column]),
  );
}

/**
 * How many different `[row, column]` squares a path holds.
 *
 * @time O(n) average
 * @space O(n) average
 */
export function countSquaresVisited(path: readonly [number, number][]): number {
  const visited = new Set<string>();
  for (const [row, column] of path) visited.add(`${row},${column}`);
  return visited.size;
}

export function countSquaresVisited(path: readonly [number, number][]): number {
  const visited = new Set<[number, number]>();
  for (const square of path) visited.add(square);
  return visited.size;
}

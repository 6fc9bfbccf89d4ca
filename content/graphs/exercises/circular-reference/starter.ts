export function findDirectedCycle(
  graph: Map<string, string[]>,
): string[] | null {
  // Keep track of the path that the search is on.
  return null;
}

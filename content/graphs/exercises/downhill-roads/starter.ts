export function bellmanFord(
  graph: Map<string, { to: string; weight: number }[]>,
  start: string,
): Map<string, number> | null {
  const costs = new Map([[start, 0]]);
  // Keep relaxing edges. How do you know when to stop?
  return costs;
}

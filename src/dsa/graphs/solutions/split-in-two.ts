import { breadthFirstDistances } from '../breadth-first.ts';
import type { Graph } from '../graph.ts';

/**
 * The vertices of an undirected graph in two groups, such that every edge goes
 * from one group to the other, or null if that cannot be done.
 *
 * @time O(V + E)
 * @space O(V)
 */
export function splitGraphInTwo(graph: Graph): string[][] | null {
  const groups: string[][] = [[], []];
  const sides = new Map<string, number>();
  for (const start of graph.keys()) {
    if (sides.has(start)) continue;
    for (const [vertex, distance] of breadthFirstDistances(graph, start)) {
      sides.set(vertex, distance % 2);
      groups[distance % 2].push(vertex);
    }
  }
  for (const [vertex, neighbors] of graph) {
    for (const neighbor of neighbors) {
      if (sides.get(vertex) === sides.get(neighbor)) return null;
    }
  }
  return groups;
}

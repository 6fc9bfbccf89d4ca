import type { Graph } from '../graph.ts';

/**
 * A new directed graph with the same vertices and every edge turned around.
 *
 * @time O(V + E)
 * @space O(V + E)
 */
export function reverseGraph(graph: Graph): Graph {
  const reversed: Graph = new Map();
  for (const vertex of graph.keys()) reversed.set(vertex, []);
  for (const [from, neighbors] of graph) {
    for (const to of neighbors) reversed.get(to)?.push(from);
  }
  return reversed;
}

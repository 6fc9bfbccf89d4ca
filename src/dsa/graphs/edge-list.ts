import type { GraphEdge } from './graph.ts';

/**
 * The neighbors of a vertex, found by reading a whole list of two-way edges.
 *
 * @time O(E)
 * @space O(V): the vertex is joined to every other
 */
export function neighborsInEdgeList(
  edges: readonly GraphEdge[],
  vertex: string,
): string[] {
  const neighbors: string[] = [];
  for (const [from, to] of edges) {
    if (from === vertex) neighbors.push(to);
    if (to === vertex) neighbors.push(from);
  }
  return neighbors;
}

import { neighborsOf } from './graph.ts';

/** A one-way edge, and what it costs to follow. */
export type WeightedEdge = [from: string, to: string, weight: number];

/** An adjacency list in which each neighbor comes with its edge's weight. */
export type WeightedGraph = Map<string, { to: string; weight: number }[]>;

/**
 * The adjacency list of weighted one-way edges. List an edge in both
 * directions to make it two-way. `vertices` can name those with no edges.
 *
 * @time O(V + E)
 * @space O(V + E)
 */
export function buildWeightedGraph(
  edges: readonly WeightedEdge[],
  vertices: readonly string[] = [],
): WeightedGraph {
  const graph: WeightedGraph = new Map(vertices.map((vertex) => [vertex, []]));
  for (const [from, to, weight] of edges) {
    if (!graph.has(from)) graph.set(from, []);
    if (!graph.has(to)) graph.set(to, []);
    neighborsOf(graph, from).push({ to, weight });
  }
  return graph;
}

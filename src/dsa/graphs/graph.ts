/** The names of the two vertices that an edge joins. */
export type GraphEdge = [from: string, to: string];

/** An adjacency list. Every vertex is a key, even one with no neighbors. */
export type Graph = Map<string, string[]>;

/**
 * The adjacency list of edges that work both ways. `vertices` can name those
 * that no edge touches.
 *
 * @time O(V + E)
 * @space O(V + E)
 */
export function buildGraph(
  edges: readonly GraphEdge[],
  vertices: readonly string[] = [],
): Graph {
  const graph: Graph = new Map(vertices.map((vertex) => [vertex, []]));
  for (const [from, to] of edges) {
    if (!graph.has(from)) graph.set(from, []);
    if (!graph.has(to)) graph.set(to, []);
    neighborsOf(graph, from).push(to);
    neighborsOf(graph, to).push(from);
  }
  return graph;
}

/**
 * The adjacency list of edges that work one way only. `vertices` can name
 * those that no edge touches.
 *
 * @time O(V + E)
 * @space O(V + E)
 */
export function buildDirectedGraph(
  edges: readonly GraphEdge[],
  vertices: readonly string[] = [],
): Graph {
  const graph: Graph = new Map(vertices.map((vertex) => [vertex, []]));
  for (const [from, to] of edges) {
    if (!graph.has(from)) graph.set(from, []);
    if (!graph.has(to)) graph.set(to, []);
    neighborsOf(graph, from).push(to);
  }
  return graph;
}

/**
 * A vertex's own list, not a copy. Throws if the graph has no such vertex.
 *
 * @time O(1)
 * @space O(1)
 */
export function neighborsOf<T>(graph: Map<string, T[]>, vertex: string): T[] {
  const neighbors = graph.get(vertex);
  if (!neighbors) throw new RangeError(`The graph has no vertex "${vertex}".`);
  return neighbors;
}

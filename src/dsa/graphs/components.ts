import { depthFirstByStack } from './depth-first.ts';
import type { Graph } from './graph.ts';

/**
 * The groups of vertices that can reach each other in an undirected graph.
 *
 * @time O(V + E)
 * @space O(V + E)
 */
export function connectedComponents(graph: Graph): string[][] {
  const components: string[][] = [];
  const placed = new Set<string>();
  for (const start of graph.keys()) {
    if (placed.has(start)) continue;
    const component = depthFirstByStack(graph, start);
    for (const member of component) placed.add(member);
    components.push(component);
  }
  return components;
}

/**
 * Whether an undirected graph has a cycle. An edge from a vertex to itself is
 * one, and so are two edges between the same vertices.
 *
 * @time O(V + E)
 * @space O(V + E)
 */
export function hasUndirectedCycle(graph: Graph): boolean {
  let edgeEnds = 0;
  for (const neighbors of graph.values()) edgeEnds += neighbors.length;
  // Without a cycle, each component has one edge fewer than it has vertices.
  return edgeEnds / 2 > graph.size - connectedComponents(graph).length;
}

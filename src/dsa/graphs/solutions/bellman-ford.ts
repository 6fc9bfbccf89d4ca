import { neighborsOf } from '../graph.ts';
import type { WeightedGraph } from '../weighted-graph.ts';

/**
 * The lowest cost from `start` to each vertex that it can reach, with negative
 * weights allowed. Null if it can reach a cycle whose total is negative.
 *
 * @time O(V × E)
 * @space O(V)
 */
export function bellmanFord(
  graph: WeightedGraph,
  start: string,
): Map<string, number> | null {
  neighborsOf(graph, start); // Throws if there is no such vertex.
  const costs = new Map([[start, 0]]);
  for (let round = 1; round <= graph.size; round++) {
    let improved = false;
    for (const [vertex, edges] of graph) {
      const cost = costs.get(vertex) ?? Infinity;
      for (const { to, weight } of edges) {
        if (Number.isNaN(weight) || weight === -Infinity) {
          throw new RangeError(`An edge to ${to} cannot weigh ${weight}.`);
        }
        if (cost + weight >= (costs.get(to) ?? Infinity)) continue;
        costs.set(to, cost + weight);
        improved = true;
      }
    }
    if (!improved) return costs;
  }
  return null;
}

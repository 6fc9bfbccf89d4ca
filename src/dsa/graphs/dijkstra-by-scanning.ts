import {
  rejectNegativeWeights,
  type CheapestRoutes,
} from './cheapest-routes.ts';
import { neighborsOf } from './graph.ts';
import type { WeightedGraph } from './weighted-graph.ts';

/**
 * The cheapest routes from `start`. Throws on a negative weight.
 *
 * @time O(V² + E)
 * @space O(V)
 */
export function dijkstraByScanning(
  graph: WeightedGraph,
  start: string,
): CheapestRoutes {
  rejectNegativeWeights(graph);
  const costs = new Map([[start, 0]]);
  const cameFrom = new Map<string, string>();
  const settled = new Set<string>();
  while (settled.size < costs.size) {
    const { vertex, cost } = cheapestUnsettled(costs, settled);
    settled.add(vertex);
    for (const { to, weight } of neighborsOf(graph, vertex)) {
      const known = costs.get(to) ?? Infinity;
      if (settled.has(to) || cost + weight >= known) continue;
      costs.set(to, cost + weight);
      cameFrom.set(to, vertex);
    }
  }
  return { costs, cameFrom };
}

function cheapestUnsettled(
  costs: Map<string, number>,
  settled: Set<string>,
): { vertex: string; cost: number } {
  let best = { vertex: '', cost: Infinity };
  for (const [vertex, cost] of costs) {
    if (!settled.has(vertex) && cost < best.cost) best = { vertex, cost };
  }
  return best;
}

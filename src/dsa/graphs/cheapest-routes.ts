import type { WeightedGraph } from './weighted-graph.ts';

/** What a search learns. Vertices that it cannot reach are in neither map. */
export interface CheapestRoutes {
  /** The lowest total weight from the start to each vertex. */
  costs: Map<string, number>;
  /** The vertex before each vertex on its cheapest route. */
  cameFrom: Map<string, string>;
}

/**
 * Throws unless every weight is zero or more.
 *
 * @time O(V + E)
 * @space O(1)
 */
export function rejectNegativeWeights(graph: WeightedGraph): void {
  for (const edges of graph.values()) {
    for (const { to, weight } of edges) {
      if (weight >= 0) continue;
      throw new RangeError(
        `Weights must be zero or more, but an edge to ${to} has ${weight}.`,
      );
    }
  }
}

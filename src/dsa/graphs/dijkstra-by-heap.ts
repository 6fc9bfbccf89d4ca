import { PriorityQueue } from '../trees/priority-queue.ts';
import {
  rejectNegativeWeights,
  type CheapestRoutes,
} from './cheapest-routes.ts';
import { neighborsOf } from './graph.ts';
import { tracePathTo } from './trace-path.ts';
import type { WeightedGraph } from './weighted-graph.ts';

/**
 * The cheapest routes from `start`. Throws on a negative weight.
 *
 * @time O((V + E) log V)
 * @space O(V + E)
 */
export function dijkstraByHeap(
  graph: WeightedGraph,
  start: string,
): CheapestRoutes {
  rejectNegativeWeights(graph);
  const costs = new Map([[start, 0]]);
  const cameFrom = new Map<string, string>();
  const waiting = new PriorityQueue<{ vertex: string; cost: number }>(
    (a, b) => a.cost - b.cost,
  );
  waiting.push({ vertex: start, cost: 0 });
  while (waiting.size > 0) {
    const { vertex, cost } = waiting.pop();
    if (cost !== costs.get(vertex)) continue; // An out-of-date entry.
    for (const { to, weight } of neighborsOf(graph, vertex)) {
      const known = costs.get(to) ?? Infinity;
      if (cost + weight >= known) continue;
      costs.set(to, cost + weight);
      cameFrom.set(to, vertex);
      waiting.push({ vertex: to, cost: cost + weight });
    }
  }
  return { costs, cameFrom };
}

/**
 * A cheapest path from `start` to `goal` with its cost, or null if there is no
 * path. Throws on a negative weight.
 *
 * @time O((V + E) log V)
 * @space O(V + E)
 */
export function cheapestPath(
  graph: WeightedGraph,
  start: string,
  goal: string,
): { path: string[]; cost: number } | null {
  const { costs, cameFrom } = dijkstraByHeap(graph, start);
  const cost = costs.get(goal);
  if (cost === undefined) return null;
  return { path: tracePathTo(cameFrom, goal), cost };
}

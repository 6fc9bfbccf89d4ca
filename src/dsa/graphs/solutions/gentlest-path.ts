import { PriorityQueue } from '../../trees/priority-queue.ts';
import { neighborsOf } from '../graph.ts';
import { tracePathTo } from '../trace-path.ts';
import type { WeightedGraph } from '../weighted-graph.ts';

/**
 * A path from `start` to `goal` whose heaviest edge is as light as possible,
 * or null if there is no path.
 *
 * @time O((V + E) log V)
 * @space O(V + E)
 */
export function gentlestPath(
  graph: WeightedGraph,
  start: string,
  goal: string,
): string[] | null {
  const costs = new Map([[start, -Infinity]]);
  const cameFrom = new Map<string, string>();
  const waiting = new PriorityQueue<{ vertex: string; cost: number }>(
    (a, b) => a.cost - b.cost,
  );
  waiting.push({ vertex: start, cost: -Infinity });
  while (waiting.size > 0) {
    const { vertex, cost } = waiting.pop();
    if (cost !== costs.get(vertex)) continue;
    if (vertex === goal) return tracePathTo(cameFrom, goal);
    for (const { to, weight } of neighborsOf(graph, vertex)) {
      if (Number.isNaN(weight)) {
        throw new RangeError(`An edge to ${to} cannot weigh NaN.`);
      }
      const heaviest = Math.max(cost, weight);
      if (heaviest >= (costs.get(to) ?? Infinity)) continue;
      costs.set(to, heaviest);
      cameFrom.set(to, vertex);
      waiting.push({ vertex: to, cost: heaviest });
    }
  }
  return null;
}

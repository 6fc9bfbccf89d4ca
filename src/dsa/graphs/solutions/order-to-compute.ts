import { depthFirstByStack } from '../depth-first.ts';
import type { Graph } from '../graph.ts';
import { reverseGraph } from './reverse-graph.ts';
import { topologicalOrder } from '../topological-order.ts';

/**
 * `target` and every vertex with a path to it, in topological order. Throws if
 * the graph has a cycle.
 *
 * @time O(V + E)
 * @space O(V + E)
 */
export function orderToCompute(graph: Graph, target: string): string[] {
  const order = topologicalOrder(graph);
  if (order === null) throw new RangeError('The graph has a cycle.');
  const needed = new Set(depthFirstByStack(reverseGraph(graph), target));
  return order.filter((vertex) => needed.has(vertex));
}

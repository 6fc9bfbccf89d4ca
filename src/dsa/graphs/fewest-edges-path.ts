import { Queue } from '../stacks-and-queues/queue.ts';
import { neighborsOf, type Graph } from './graph.ts';
import { tracePathTo } from './trace-path.ts';

/**
 * A path from `start` to `goal` with the fewest edges, or null if there is no
 * path. Throws if `start` is not a vertex.
 *
 * @time O(V + E)
 * @space O(V)
 */
export function fewestEdgesPath(
  graph: Graph,
  start: string,
  goal: string,
): string[] | null {
  const cameFrom = new Map<string, string>();
  const queue = new Queue<string>();
  queue.enqueue(start);
  while (queue.size > 0) {
    const vertex = queue.dequeue();
    const neighbors = neighborsOf(graph, vertex);
    if (vertex === goal) return tracePathTo(cameFrom, goal);
    for (const neighbor of neighbors) {
      if (neighbor === start || cameFrom.has(neighbor)) continue;
      cameFrom.set(neighbor, vertex);
      queue.enqueue(neighbor);
    }
  }
  return null;
}

import { Queue } from '../../stacks-and-queues/queue.ts';
import { neighborsOf, type Graph } from '../graph.ts';

/**
 * For each vertex of an undirected graph, the fewest edges to any of the
 * `sources`. Vertices that reach none are left out.
 *
 * @time O(V + E)
 * @space O(V)
 */
export function distancesToNearest(
  graph: Graph,
  sources: readonly string[],
): Map<string, number> {
  const distances = new Map<string, number>();
  const queue = new Queue<string>();
  for (const source of new Set(sources)) {
    distances.set(source, 0);
    queue.enqueue(source);
  }
  while (queue.size > 0) {
    const vertex = queue.dequeue();
    const distance = distances.get(vertex) ?? 0;
    for (const neighbor of neighborsOf(graph, vertex)) {
      if (distances.has(neighbor)) continue;
      distances.set(neighbor, distance + 1);
      queue.enqueue(neighbor);
    }
  }
  return distances;
}

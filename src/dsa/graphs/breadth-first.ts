import { Queue } from '../stacks-and-queues/queue.ts';
import { neighborsOf, type Graph } from './graph.ts';

/**
 * The fewest edges from `start` to each vertex that it can reach, nearest
 * first. The others are left out.
 *
 * @time O(V + E)
 * @space O(V)
 */
export function breadthFirstDistances(
  graph: Graph,
  start: string,
): Map<string, number> {
  const distances = new Map([[start, 0]]);
  const queue = new Queue<string>();
  queue.enqueue(start);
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

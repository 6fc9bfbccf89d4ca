import { Queue } from '../stacks-and-queues/queue.ts';
import { Stack } from '../stacks-and-queues/stack.ts';
import { neighborsOf, type Graph } from './graph.ts';

/**
 * Yields the vertices that `start` can reach, in depth-first order.
 *
 * @time O(V + E): every vertex is asked for
 * @space O(V + E)
 */
export function* iterateDepthFirst(
  graph: Graph,
  start: string,
): Generator<string> {
  const visited = new Set<string>();
  const stack = new Stack<string>();
  stack.push(start);
  while (stack.size > 0) {
    const vertex = stack.pop();
    if (visited.has(vertex)) continue;
    visited.add(vertex);
    const neighbors = neighborsOf(graph, vertex);
    yield vertex;
    for (const neighbor of neighbors.toReversed()) {
      if (!visited.has(neighbor)) stack.push(neighbor);
    }
  }
}

/**
 * Yields the vertices that `start` can reach, nearest first.
 *
 * @time O(V + E): every vertex is asked for
 * @space O(V)
 */
export function* iterateBreadthFirst(
  graph: Graph,
  start: string,
): Generator<string> {
  const found = new Set([start]);
  const queue = new Queue<string>();
  queue.enqueue(start);
  while (queue.size > 0) {
    const vertex = queue.dequeue();
    const neighbors = neighborsOf(graph, vertex);
    yield vertex;
    for (const neighbor of neighbors) {
      if (found.has(neighbor)) continue;
      found.add(neighbor);
      queue.enqueue(neighbor);
    }
  }
}

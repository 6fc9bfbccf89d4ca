import { Stack } from '../stacks-and-queues/stack.ts';
import { neighborsOf, type Graph } from './graph.ts';

/**
 * The vertices that `start` can reach, in depth-first order. It makes one
 * nested call for each vertex of a path, so a very long path overflows the
 * call stack.
 *
 * @time O(V + E)
 * @space O(V)
 */
export function depthFirstRecursive(graph: Graph, start: string): string[] {
  const visited = new Set<string>();
  function visit(vertex: string): void {
    visited.add(vertex);
    for (const neighbor of neighborsOf(graph, vertex)) {
      if (!visited.has(neighbor)) visit(neighbor);
    }
  }
  visit(start);
  return [...visited];
}

/**
 * The same order as `depthFirstRecursive`, on paths of any length.
 *
 * @time O(V + E)
 * @space O(V + E): a vertex can be pushed once for each edge into it
 */
export function depthFirstByStack(graph: Graph, start: string): string[] {
  const visited = new Set<string>();
  const stack = new Stack<string>();
  stack.push(start);
  while (stack.size > 0) {
    const vertex = stack.pop();
    if (visited.has(vertex)) continue;
    visited.add(vertex);
    for (const neighbor of neighborsOf(graph, vertex).toReversed()) {
      if (!visited.has(neighbor)) stack.push(neighbor);
    }
  }
  return [...visited];
}

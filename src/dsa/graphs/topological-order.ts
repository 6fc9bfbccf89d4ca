import { neighborsOf, type Graph } from './graph.ts';

/**
 * All vertices of a directed graph, in an order in which every edge points
 * forward. Null if there is a cycle, since then no order can do that.
 *
 * @time O(V + E)
 * @space O(V)
 */
export function topologicalOrder(graph: Graph): string[] | null {
  const finished = new Set<string>();
  for (const start of graph.keys()) {
    if (finished.has(start)) continue;
    if (!finishFrom(graph, start, finished)) return null;
  }
  return [...finished].reverse();
}

/** Adds each vertex after all that it leads to. False if it meets a cycle. */
function finishFrom(
  graph: Graph,
  start: string,
  finished: Set<string>,
): boolean {
  const path = [{ vertex: start, tried: 0 }];
  const onPath = new Set([start]);
  while (path.length > 0) {
    const top = path[path.length - 1];
    const next = neighborsOf(graph, top.vertex).at(top.tried);
    top.tried++;
    if (next === undefined) {
      path.pop();
      onPath.delete(top.vertex);
      finished.add(top.vertex);
    } else if (onPath.has(next)) {
      return false;
    } else if (!finished.has(next)) {
      path.push({ vertex: next, tried: 0 });
      onPath.add(next);
    }
  }
  return true;
}

/**
 * Whether following a directed graph's edges can lead back to where it began.
 *
 * @time O(V + E)
 * @space O(V)
 */
export function hasDirectedCycle(graph: Graph): boolean {
  return topologicalOrder(graph) === null;
}

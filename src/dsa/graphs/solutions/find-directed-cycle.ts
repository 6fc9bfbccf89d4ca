import { neighborsOf, type Graph } from '../graph.ts';

/**
 * The vertices of one cycle of a directed graph, in order and each once, or
 * null if it has no cycle.
 *
 * @time O(V + E)
 * @space O(V)
 */
export function findDirectedCycle(graph: Graph): string[] | null {
  const finished = new Set<string>();
  for (const start of graph.keys()) {
    if (finished.has(start)) continue;
    const path = [{ vertex: start, tried: 0 }];
    const placeOnPath = new Map([[start, 0]]);
    while (path.length > 0) {
      const top = path[path.length - 1];
      const next = neighborsOf(graph, top.vertex).at(top.tried);
      top.tried++;
      if (next === undefined) {
        path.pop();
        placeOnPath.delete(top.vertex);
        finished.add(top.vertex);
      } else if (placeOnPath.has(next)) {
        return path.slice(placeOnPath.get(next)).map(({ vertex }) => vertex);
      } else if (!finished.has(next)) {
        placeOnPath.set(next, path.length);
        path.push({ vertex: next, tried: 0 });
      }
    }
  }
  return null;
}

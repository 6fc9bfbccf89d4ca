import {
  breadthFirstDistances,
  buildGraph,
  neighborsOf,
  type Graph,
  type GraphEdge,
} from 'stepwise-dsa';

export function withArray(graph: Graph, start: string): string[] {
  const found = [start];
  for (const vertex of found) {
    for (const neighbor of neighborsOf(graph, vertex)) {
      if (!found.includes(neighbor)) found.push(neighbor);
    }
  }
  return found;
}

export function withMap(graph: Graph, start: string): Map<string, number> {
  return breadthFirstDistances(graph, start);
}

export function input(n: number): [Graph, string] {
  const edges: GraphEdge[] = [];
  for (let person = 0; person < n; person++) {
    edges.push([`${person}`, `${(person + 1) % n}`]);
  }
  return [buildGraph(edges), '0'];
}

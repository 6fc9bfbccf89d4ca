import { buildGraph, type Graph, type GraphEdge } from 'stepwise-dsa';

export default function setup({ ferries }: { ferries: string[] }) {
  const edges = ferries
    .map((text) => text.split('-'))
    .map(([from, to]): GraphEdge => [from, to]);
  const islands = [...new Set(edges.flat())];

  /** Each island's neighbors so far. One with none gets a blank cell, so that its row is drawn. */
  function rowsOf(graph: Graph): (string | undefined)[][] {
    return islands.map((island) => {
      const neighbors = graph.get(island) ?? [];
      return neighbors.length > 0 ? neighbors : [undefined];
    });
  }

  return { edges, islands, whole: buildGraph(edges), rowsOf };
}

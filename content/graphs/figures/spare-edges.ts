import { buildGraph, connectedComponents } from 'stepwise-dsa';

export default function setup({ links }: { links: string[] }) {
  const graph = buildGraph(
    links.map((text) => text.split('-')).map(([from, to]) => [from, to]),
  );
  return {
    graph,
    cells: [...graph.keys()],
    pieces: connectedComponents(graph),
  };
}

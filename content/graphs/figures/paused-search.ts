import { buildDirectedGraph, iterateDepthFirst } from 'stepwise-dsa';

export default function setup() {
  const graph = buildDirectedGraph([
    ['qty', 'net'],
    ['qty', 'kg'],
    ['net', 'sum'],
    ['net', 'tax'],
    ['tax', 'sum'],
    ['kg', 'fee'],
    ['fee', 'sum'],
  ]);
  const received: string[] = [];

  function searchFor(wanted: string): void {
    for (const cell of iterateDepthFirst(graph, 'qty')) {
      received.push(cell);
      if (cell === wanted) break;
    }
  }

  return { graph, received, searchFor };
}

import { buildDirectedGraph, iterateDepthFirst } from 'stepwise-dsa';
import { USES } from './spreadsheet.ts';

export default function setup() {
  const graph = buildDirectedGraph(USES);
  const received: string[] = [];

  function searchFor(wanted: string): void {
    for (const cell of iterateDepthFirst(graph, 'qty')) {
      received.push(cell);
      if (cell === wanted) break;
    }
  }

  return { graph, received, searchFor };
}

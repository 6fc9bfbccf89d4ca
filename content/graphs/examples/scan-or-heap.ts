import {
  buildWeightedGraph,
  dijkstraByHeap,
  dijkstraByScanning,
  type WeightedEdge,
  type WeightedGraph,
} from 'stepwise-dsa';

export { dijkstraByScanning, dijkstraByHeap };

export function input(n: number): [WeightedGraph, string] {
  const roads: WeightedEdge[] = [];
  for (let place = 0; place < n; place++) {
    roads.push(['Hub', `place ${place}`, n - place]);
  }
  return [buildWeightedGraph(roads), 'Hub'];
}

import { expect, test } from 'vitest';
import {
  bellmanFord,
  buildWeightedGraph,
  cheapestPath,
  dijkstraByHeap,
  dijkstraByScanning,
  tracePathTo,
} from 'stepwise-dsa';
import { forAll, sum } from '../../support/properties.ts';
import {
  chainOf,
  cheapestWalks,
  costsFrom,
  stepsOf,
  vertex,
  VERTICES,
  weightedEdgeLists,
} from './random-graphs.ts';

const weightsAlong = (edges, path) =>
  stepsOf(path).map(([a, b]) =>
    Math.min(...edges.filter(([from, to]) => from === a && to === b).map((edge) => edge[2])),
  );

test.each([dijkstraByScanning, dijkstraByHeap])('costs and paths are the cheapest', (dijkstra) => {
  forAll(weightedEdgeLists(0), vertex, (edges, start) => {
    const { costs, cameFrom } = dijkstra(buildWeightedGraph(edges, VERTICES), start);
    expect(costs).toEqual(costsFrom(edges, start));
    for (const [goal, cost] of costs) {
      const path = tracePathTo(cameFrom, goal);
      expect([path[0], sum(weightsAlong(edges, path))]).toEqual([start, cost]);
    }
  });
});

test('cheapestPath to the start, to an unreachable vertex, and from nowhere', () => {
  const graph = buildWeightedGraph([
    ['a', 'b', 0.5],
    ['c', 'a', 1],
  ]);
  expect(cheapestPath(graph, 'a', 'a')).toEqual({ path: ['a'], cost: 0 });
  expect(cheapestPath(graph, 'a', 'b')).toEqual({ path: ['a', 'b'], cost: 0.5 });
  expect(cheapestPath(graph, 'a', 'c')).toBeNull();
  expect(() => cheapestPath(graph, 'z', 'a')).toThrow('no vertex "z"');
});

const downhill = [
  ['Hub', 'Inn', 2],
  ['Hub', 'Dam', 6],
  ['Dam', 'Inn', -5],
  ['Inn', 'Zoo', 3],
];

test.each([dijkstraByScanning, dijkstraByHeap])('negative and missing weights are refused', (dijkstra) => {
  expect(() => dijkstra(buildWeightedGraph(downhill), 'Hub')).toThrow('Inn has -5');
  expect(() => dijkstra(buildWeightedGraph([['a', 'b', NaN]]), 'a')).toThrow('NaN');
});

test('without its check, Dijkstra would be wrong on a negative weight', () => {
  const graph = buildWeightedGraph(downhill);
  expect(bellmanFord(graph, 'Hub').get('Zoo')).toBe(4);
  // Only the check reads values(), so this hides the edges from it.
  graph.values = () => [].values();
  expect(dijkstraByScanning(graph, 'Hub').costs.get('Zoo')).toBe(5);
});

test('adding a constant to every weight changes the cheapest path', () => {
  const raised = buildWeightedGraph(downhill.map(([from, to, weight]) => [from, to, weight + 5]));
  expect(cheapestPath(raised, 'Hub', 'Inn')).toEqual({ path: ['Hub', 'Inn'], cost: 7 });
});

test('bellmanFord handles negative weights and reports negative cycles', () => {
  forAll(weightedEdgeLists(-3), vertex, (edges, start) => {
    const [walks, costs] = [cheapestWalks(edges), costsFrom(edges, start)];
    const isEndless = [...costs.keys()].some((name) => walks[name][name] < 0);
    expect(bellmanFord(buildWeightedGraph(edges, VERTICES), start)).toEqual(isEndless ? null : costs);
  });
});

test('a chain of 100,000 vertices', () => {
  const graph = buildWeightedGraph(chainOf(100_000).map((edge) => [...edge, 2]));
  expect(cheapestPath(graph, '0', '99999').cost).toBe(199_998);
});

import type { FunctionChecks } from 'stepwise-checks';
import {
  bellmanFord,
  buildWeightedGraph,
  type WeightedEdge,
  type WeightedGraph,
} from 'stepwise-dsa';

const graphOf = (roads: string): WeightedGraph =>
  buildWeightedGraph(
    roads.split(' ').map((road) => [road[0], road[1], Number(road.slice(2))]),
  );

export default {
  solution: bellmanFord,
  arguments: 'untouched',
  cases: {
    'a detour that pays': [graphOf('AB2 AC6 CB-5 BD3'), 'A'],
    'a negative cycle': [graphOf('AB1 BC2 CB-3'), 'A'],
    'a negative cycle that is out of reach': [graphOf('AB1 CD-2 DC1'), 'A'],
    'a cycle that adds up to zero': [graphOf('AB4 BA-4'), 'A'],
    'roads listed from the far end': [graphOf('DE1 CD-1 BC1 AB-1'), 'A'],
    'a single place': [buildWeightedGraph([], ['A']), 'A'],
  },
  random(random, size) {
    const names = [...'ABCDEFGHIJKLMNOPQ'].slice(0, size + 1);
    const roads = names.flatMap((from) =>
      names
        .filter((to) => to !== from && random.next() < 2 / names.length)
        .map((to): WeightedEdge => [from, to, random.integer(-3, 9)]),
    );
    return [buildWeightedGraph(roads, names), random.pick(names)];
  },
  growth: {
    time: 'n²',
    input(n) {
      const names = Array.from({ length: n }, (_, at) => `${at}`);
      const roads = names
        .slice(1)
        .map((from, at): WeightedEdge => [from, `${at}`, -1]);
      return [buildWeightedGraph(roads, names), `${n - 1}`];
    },
    largest: 256,
  },
} satisfies FunctionChecks<typeof bellmanFord>;

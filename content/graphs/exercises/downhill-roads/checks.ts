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
    input(n, every) {
      const names = Array.from({ length: n }, (_, at) => `${at}`);
      const edges = every.oneOf<number[][]>({
        '': () => every.edges(n, { acyclic: true, connected: true }),
        'a ring': () => names.map((_, at) => [at, (at + 1) % n]),
      });
      const weightOf = every.oneOf<(at: number) => number>({
        'every road downhill': () => () => -1,
        'rising weights': () => (at) => at,
      });
      const roads = edges.map(([from, to], at): WeightedEdge => [
        names[from],
        names[to],
        weightOf(at),
      ]);
      // With the start listed last, a round gets only one road further.
      return [buildWeightedGraph(roads, names.toReversed()), '0'];
    },
    largest: 128,
  },
} satisfies FunctionChecks<typeof bellmanFord>;

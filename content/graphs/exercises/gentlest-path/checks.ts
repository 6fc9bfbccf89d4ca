import type { FunctionChecks } from 'stepwise-checks';
import {
  buildWeightedGraph,
  gentlestPath,
  type WeightedEdge,
  type WeightedGraph,
} from 'stepwise-dsa';

const graphOf = (roads: string): WeightedGraph =>
  buildWeightedGraph(
    roads.split(' ').map((road) => [road[0], road[1], Number(road.slice(2))]),
  );

/** Infinity if a step of the path is not a road. */
function heaviestOn(graph: WeightedGraph, path: string[]): number {
  const weights = path
    .slice(1)
    .map(
      (place, at) =>
        graph.get(path[at])?.find(({ to }) => to === place)?.weight ?? Infinity,
    );
  return Math.max(0, ...weights);
}

export default {
  solution: gentlestPath,
  arguments: 'untouched',
  cases: {
    'a long way around with short roads': [
      graphOf('AD7 AB4 BC5 CD4'),
      'A',
      'D',
    ],
    'a goal that cannot be reached': [graphOf('AB1 CB1'), 'A', 'C'],
    'a goal that is the start': [graphOf('AB1 BA1'), 'A', 'A'],
    'roads that cost nothing': [graphOf('AB0 BA0 BC0'), 'A', 'C'],
  },
  random(random, size) {
    const names = [...'ABCDEFGHIJKLMNOPQ'].slice(0, size + 1);
    const roads = names.flatMap((from) =>
      names
        .filter((to) => to !== from && random.next() < 3 / names.length)
        .map((to): WeightedEdge => [from, to, random.integer(0, 9)]),
    );
    return [buildWeightedGraph(roads, names), 'A', names[size]];
  },
  accepts({ result, expected, args: [graph, start, goal] }) {
    if (expected === null) return result === null || 'There is no path.';
    if (result === null) return 'There is a path.';
    if (result[0] !== start || result.at(-1) !== goal)
      return `The path must go from ${start} to ${goal}.`;
    const [given, best] = [result, expected].map((path) =>
      heaviestOn(graph, path),
    );
    if (given === Infinity) return 'One of its steps is not a road.';
    return (
      given === best ||
      `Its heaviest road is ${given}, but ${best} is possible.`
    );
  },
  growth: {
    time: 'n log n',
    input(n, every) {
      const names = Array.from({ length: n }, (_, at) => `${at}`);
      const edges = every.edges(n);
      const weightOf = every.oneOf({
        'rising weights': () => (at: number) => at,
        'falling weights': () => (at: number) => edges.length - at,
      });
      const roads = edges.map(([from, to], at): WeightedEdge => [
        names[from],
        names[to],
        weightOf(at),
      ]);
      return [buildWeightedGraph(roads, names), '0', names[n - 1]];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof gentlestPath>;

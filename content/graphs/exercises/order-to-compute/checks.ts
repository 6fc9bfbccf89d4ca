import type { FunctionChecks } from 'stepwise-checks';
import {
  buildDirectedGraph,
  orderToCompute,
  type Graph,
  type GraphEdge,
} from 'stepwise-dsa';

const graphOf = (pairs: string): Graph =>
  buildDirectedGraph(pairs.split(' ').map((pair) => [pair[0], pair[1]]));

export default {
  solution: orderToCompute,
  arguments: 'untouched',
  cases: {
    'a sheet with cells that are not needed': [graphOf('AB BC CD AE'), 'C'],
    'a cell that is needed twice': [graphOf('AD AB BD CD'), 'D'],
    'a target that needs nothing': [graphOf('AB BC'), 'A'],
  },
  random(random, size) {
    const names = random.shuffled([...'ABCDEFGHIJKLMNOPQ'].slice(0, size + 1));
    const edges = names.flatMap((to, at) =>
      names
        .slice(0, at)
        .filter(() => random.next() < 0.3)
        .map((from): GraphEdge => [from, to]),
    );
    const graph = buildDirectedGraph(random.shuffled(edges), names.toSorted());
    return [graph, random.pick(names.slice(-3))];
  },
  accepts({ result, expected, args: [graph] }) {
    const places = new Map(result.map((cell, place) => [cell, place]));
    const missing = expected.find((cell) => !places.has(cell));
    if (missing) return `${missing} is needed, but it is not listed.`;
    if (result.length > expected.length)
      return 'A cell is listed twice, or is not needed.';
    for (const [cell, place] of places) {
      const early = graph
        .get(cell)
        ?.find((user) => (places.get(user) ?? Infinity) < place);
      if (early) return `${early} uses ${cell}, but comes before it.`;
    }
    return true;
  },
  growth: {
    time: 'n',
    input(n, every) {
      const names = Array.from({ length: n }, (_, at) => `${at}`);
      const edges = every.edges(n, { acyclic: true, connected: true });
      const pairs = edges.map(([from, to]): GraphEdge => [
        names[from],
        names[to],
      ]);
      return every.oneOf<[Graph, string]>({
        'the last cell as the target': () => [
          buildDirectedGraph(pairs, names),
          names[n - 1],
        ],
        'every arrow turned toward the target': () => [
          buildDirectedGraph(
            pairs.map(([from, to]) => [to, from]),
            names,
          ),
          names[0],
        ],
      });
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof orderToCompute>;

import type { FunctionChecks } from 'stepwise-checks';
import {
  buildGraph,
  distancesToNearest,
  type Graph,
  type GraphEdge,
} from 'stepwise-dsa';

const graphOf = (pairs: string): Graph =>
  buildGraph(pairs.split(' ').map((pair) => [pair[0], pair[1]]));

export default {
  solution: distancesToNearest,
  arguments: 'untouched',
  cases: {
    'a keyholder at each end': [graphOf('AB BC CD DE'), ['A', 'E']],
    'people with no path to a key': [graphOf('AB CD'), ['B']],
    'no keyholders': [graphOf('AB'), []],
    'keyholders who know each other': [graphOf('AB BC CA CD'), ['A', 'B']],
  },
  random(random, size) {
    const names = [...'ABCDEFGHIJKLMNOP'].slice(0, size);
    const graph = buildGraph(
      names.flatMap((from, at) =>
        names
          .slice(0, at)
          .filter(() => random.next() < 2.5 / size)
          .map((to): [string, string] => [from, to]),
      ),
      names,
    );
    return [graph, names.filter(() => random.next() < 0.25)];
  },
  growth: {
    time: 'n',
    input(n, every) {
      const names = Array.from({ length: n }, (_, at) => `${at}`);
      const edges = every.edges(n, { connected: true });
      const pairs = edges.map(([from, to]): GraphEdge => [
        names[from],
        names[to],
      ]);
      const sources = every.oneOf({
        'many keyholders': () => names.slice(0, Math.ceil(n / 4)),
        'one keyholder': () => [names[n - 1]],
      });
      return [buildGraph(pairs, names), sources];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof distancesToNearest>;

import type { FunctionChecks } from 'stepwise-checks';
import {
  buildDirectedGraph,
  findDirectedCycle,
  type Graph,
  type GraphEdge,
} from 'stepwise-dsa';

const graphOf = (pairs: string): Graph =>
  buildDirectedGraph(pairs.split(' ').map((pair) => [pair[0], pair[1]]));

export default {
  solution: findDirectedCycle,
  arguments: 'untouched',
  cases: {
    'a path that leads into a cycle': [graphOf('AB BC CD DB')],
    'two routes to one cell': [graphOf('AB AC BD CD')],
    'a cell that uses itself': [graphOf('AB BB')],
    'a cycle that the first cell cannot reach': [graphOf('AB CD DC')],
    'a dead end beside a cycle': [graphOf('AB AC CD DA')],
    'an empty sheet': [new Map()],
  },
  random(random, size) {
    const names = [...'ABCDEFGHIJKLMNOP'].slice(0, size);
    const listOf = (from: string) =>
      names.filter((to) => to !== from && random.next() < 1.3 / size);
    return [new Map(names.map((from) => [from, listOf(from)]))];
  },
  accepts({ result, expected, args: [graph] }) {
    if (expected === null) return result === null || 'There is no cycle here.';
    if (result === null || result.length === 0) return 'There is a cycle.';
    if (new Set(result).size < result.length) return 'A cell is listed twice.';
    for (const [place, from] of result.entries()) {
      const to = result[(place + 1) % result.length];
      if (!graph.get(from)?.includes(to))
        return `No arrow leads from ${from} to ${to}.`;
    }
    return true;
  },
  growth: {
    time: 'n',
    input(n, every) {
      const names = Array.from({ length: n }, (_, at) => `${at}`);
      const edges = every.edges(n);
      const pairs = edges.map(([from, to]): GraphEdge => [
        names[from],
        names[to],
      ]);
      return [buildDirectedGraph(pairs, names)];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof findDirectedCycle>;

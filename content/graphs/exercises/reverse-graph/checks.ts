import type { FunctionChecks } from 'stepwise-checks';
import {
  buildDirectedGraph,
  reverseGraph,
  type Graph,
  type GraphEdge,
} from 'stepwise-dsa';

const graphOf = (lists: Record<string, string[]>): Graph =>
  new Map(Object.entries(lists));
const sorted = (names: string[]): string => JSON.stringify(names.toSorted());

export default {
  solution: reverseGraph,
  arguments: 'untouched',
  cases: {
    'two boats to one island': [
      graphOf({ Arn: ['Cay'], Bru: ['Cay'], Cay: ['Arn'] }),
    ],
    'an island with no boats': [graphOf({ Arn: ['Bru'], Bru: [], Eid: [] })],
    'an empty graph': [graphOf({})],
  },
  random(random, size) {
    const names = [...'ABCDEFGHIJKLMNOP'].slice(0, size);
    const listOf = (from: string) =>
      names.filter((to) => to !== from && random.next() < 0.3);
    return [new Map(names.map((from) => [from, listOf(from)]))];
  },
  accepts({ result, expected }) {
    if (!(result instanceof Map)) return 'The result must be a Map.';
    for (const [island, sources] of expected) {
      const given = result.get(island);
      if (!given) return `${island} is missing from the result.`;
      if (sorted(given) !== sorted(sources))
        return `The list for ${island} is wrong.`;
    }
    return result.size === expected.size || 'The result has an extra key.';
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
} satisfies FunctionChecks<typeof reverseGraph>;

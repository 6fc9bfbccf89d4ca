import type { FunctionChecks } from 'stepwise-checks';
import {
  buildGraph,
  splitGraphInTwo,
  type Graph,
  type GraphEdge,
} from 'stepwise-dsa';

const graphOf = (pairs: string): Graph =>
  buildGraph(pairs.split(' ').map((pair) => [pair[0], pair[1]]));

export default {
  solution: splitGraphInTwo,
  arguments: 'untouched',
  cases: {
    'a cycle of four': [graphOf('AB BC CD DA')],
    'a cycle of three': [graphOf('AB BC CA')],
    'an odd cycle in a second piece': [graphOf('AB CD DE EF FG GC')],
    'a singer who chats with nobody': [buildGraph([['A', 'B']], ['C'])],
    'no singers': [new Map()],
  },
  random(random, size) {
    const names = [...'ABCDEFGHIJKLMNOP'].slice(0, size);
    const edges = names.flatMap((from, at) =>
      names
        .slice(0, at)
        .filter(() => random.next() < 2 / size)
        .map((to): GraphEdge => [from, to]),
    );
    return [buildGraph(edges, random.shuffled(names))];
  },
  accepts({ result, expected, args: [graph] }) {
    if (expected === null) return result === null || 'No split works here.';
    if (result === null) return 'There is a split that works.';
    if (result.length !== 2) return 'There must be two rooms.';
    const [first, second] = result.map((room) => new Set(room));
    for (const [singer, others] of graph) {
      if (first.has(singer) === second.has(singer))
        return `${singer} must be in exactly one room.`;
      const other = others.find(
        (each) => first.has(each) === first.has(singer),
      );
      if (other) return `${singer} and ${other} are not kept apart.`;
    }
    return result.flat().length === graph.size || 'There are too many names.';
  },
  growth: {
    time: 'n',
    input(n, every) {
      const names = Array.from({ length: n }, (_, at) => `${at}`);
      const edges = every.oneOf<number[][]>({
        '': () => every.edges(n),
        'separate pairs, then a cycle of three': () =>
          names.flatMap((_, to) => {
            if (to === n - 1 && n > 2)
              return [
                [to - 2, to - 1],
                [to - 1, to],
                [to - 2, to],
              ];
            return to % 2 === 1 && to < n - 3 ? [[to - 1, to]] : [];
          }),
      });
      const pairs = edges.map(([from, to]): GraphEdge => [
        names[from],
        names[to],
      ]);
      return [buildGraph(pairs, names)];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof splitGraphInTwo>;

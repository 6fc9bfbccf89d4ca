import type { FunctionChecks } from 'stepwise-checks';
import { buildGraph, distancesToNearest, type Graph } from 'stepwise-dsa';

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
    input: (n) => [
      buildGraph(Array.from({ length: n }, (_, at) => [`${at}`, `${at + 1}`])),
      Array.from({ length: n / 4 }, (_, at) => `${at}`),
    ],
  },
} satisfies FunctionChecks<typeof distancesToNearest>;

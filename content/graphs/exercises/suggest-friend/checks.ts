import type { FunctionChecks } from 'stepwise-checks';
import {
  buildGraph,
  suggestFriend,
  type Graph,
  type GraphEdge,
} from 'stepwise-dsa';

const graphOf = (pairs: string): Graph =>
  buildGraph(pairs.split(' ').map((pair) => [pair[0], pair[1]]));

export default {
  solution: suggestFriend,
  arguments: 'untouched',
  cases: {
    'a stranger with two shared friends': [graphOf('AB AC BD BE CE'), 'A'],
    'a group who are all friends already': [graphOf('AB AC BC'), 'A'],
    'a member with no friends': [buildGraph([['B', 'C']], ['A']), 'A'],
    'two strangers who tie': [graphOf('AB BC BD'), 'A'],
  },
  random(random, size) {
    const names = [...'ABCDEFGHIJKLMNOPQ'].slice(0, size + 1);
    const edges = names.flatMap((from, at) =>
      names
        .slice(0, at)
        .filter(() => random.next() < 0.35)
        .map((to): GraphEdge => [from, to]),
    );
    return [buildGraph(edges, names), random.pick(names)];
  },
  accepts({ result, expected, args: [graph, member] }) {
    if (expected === null)
      return result === null || 'There is nobody to suggest.';
    if (result === null) return 'There is someone to suggest.';
    const friends = graph.get(member) ?? [];
    if (result === member || friends.includes(result))
      return `${result} is not new to ${member}.`;
    const [given, most] = [result, expected].map(
      (name) =>
        friends.filter((friend) => graph.get(name)?.includes(friend)).length,
    );
    return (
      given === most ||
      `${result} shares ${given}, but ${expected} shares ${most}.`
    );
  },
  growth: {
    time: '1',
    input(n, every) {
      const names = Array.from({ length: n }, (_, at) => `${at}`);
      const join = (step: number): GraphEdge[] =>
        names.slice(step).map((to, at) => [names[at], to]);
      // Nobody's list of friends may grow with the site.
      const pairs = every.oneOf({
        'a line of friends': () => join(1),
        'a ladder of friends': () => [...join(1), ...join(2)],
        'separate pairs of friends': () =>
          join(1).filter((_, at) => at % 2 === 0),
      });
      const member = every.oneOf({
        'the first member': () => names[0],
        'the last member': () => names[n - 1],
      });
      return [buildGraph(pairs, names), member];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof suggestFriend>;

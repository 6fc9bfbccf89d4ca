type Graph = Map<string, string[]>;
type Name = string | null;

function bestOf(
  graph: Graph,
  member: string,
  candidates: string[],
  least = 1,
): Name {
  const friends = graph.get(member) ?? [];
  let best: Name = null;
  for (const name of candidates) {
    if (name === member || friends.includes(name)) continue;
    const shared = friends.filter((each) => graph.get(name)?.includes(each));
    if (shared.length >= least) [best, least] = [name, shared.length];
  }
  return best;
}

const twoAway = (graph: Graph, member: string): string[] =>
  (graph.get(member) ?? []).flatMap((friend) => graph.get(friend) ?? []);

export const right = (graph: Graph, member: string): Name =>
  bestOf(graph, member, twoAway(graph, member));

export const offByOne = (graph: Graph, member: string): Name =>
  bestOf(graph, member, twoAway(graph, member), 2);

export const constant = (): Name => 'E';

export const tooSlow = (graph: Graph, member: string): Name =>
  bestOf(graph, member, [...graph.keys()]);

type Graph = Map<string, { to: string; weight: number }[]>;
type Costs = Map<string, number> | null;

export function right(graph: Graph, start: string, rounds = graph.size): Costs {
  const costs = new Map([[start, 0]]);
  let changed = new Map(costs);
  for (let round = 0; round < rounds; round++) {
    const previous = changed;
    changed = new Map();
    for (const [from, cost] of previous) {
      for (const { to, weight } of graph.get(from) ?? []) {
        if (cost + weight < (costs.get(to) ?? Infinity)) {
          costs.set(to, cost + weight);
          changed.set(to, cost + weight);
        }
      }
    }
  }
  return changed.size > 0 ? null : costs;
}

export const offByOne = (graph: Graph, start: string): Costs =>
  right(graph, start, graph.size - 1);

export const constant = (): Costs => null;

export const tooSlow = (graph: Graph, start: string): Costs =>
  right(graph, start, graph.size ** 3);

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

export function tooSlowOnEveryPath(graph: Graph, start: string): Costs {
  const costs = new Map<string, number>();
  const path = new Map<string, number>();
  function findsCycle(place: string, cost: number): boolean {
    const earlier = path.get(place);
    if (earlier !== undefined) return cost < earlier;
    costs.set(place, Math.min(cost, costs.get(place) ?? Infinity));
    path.set(place, cost);
    const found = (graph.get(place) ?? []).some(({ to, weight }) =>
      findsCycle(to, cost + weight),
    );
    path.delete(place);
    return found;
  }
  return findsCycle(start, 0) ? null : costs;
}

import { tracePathTo } from 'stepwise-dsa';

type Graph = Map<string, { to: string; weight: number }[]>;
type Path = string[] | null;

function within(
  graph: Graph,
  start: string,
  goal: string,
  limit: number,
): Path {
  const cameFrom = new Map<string, string>();
  const found = new Set([start]);
  for (const place of found) {
    for (const { to, weight } of graph.get(place) ?? []) {
      if (weight > limit || found.has(to)) continue;
      found.add(to);
      cameFrom.set(to, place);
    }
  }
  return found.has(goal) ? tracePathTo(cameFrom, goal) : null;
}

const limitsOf = (graph: Graph): number[] =>
  [0, ...[...graph.values()].flat().map(({ weight }) => weight)].sort(
    (a, b) => a - b,
  );

export function right(graph: Graph, start: string, goal: string): Path {
  const limits = limitsOf(graph);
  let [low, high] = [0, limits.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (within(graph, start, goal, limits[middle])) high = middle;
    else low = middle + 1;
  }
  return within(graph, start, goal, limits[low]);
}

export const offByOne = (graph: Graph, start: string, goal: string): Path =>
  right(graph, start, goal)?.slice(1) ?? null;

export const fewestRoads = (graph: Graph, start: string, goal: string): Path =>
  within(graph, start, goal, Infinity);

export const constant = (): Path => ['A', 'B', 'C', 'D'];

export function tooSlow(graph: Graph, start: string, goal: string): Path {
  for (const limit of limitsOf(graph)) {
    const path = within(graph, start, goal, limit);
    if (path) return path;
  }
  return null;
}

export function tooSlowOnEveryPath(
  graph: Graph,
  start: string,
  goal: string,
): Path {
  let best: Path = null;
  let lightest = Infinity;
  const path = new Set<string>();
  function visit(place: string, heaviest: number): void {
    if (path.has(place)) return;
    path.add(place);
    if (place !== goal) {
      for (const { to, weight } of graph.get(place) ?? [])
        visit(to, Math.max(heaviest, weight));
    } else if (heaviest < lightest) {
      [best, lightest] = [[...path], heaviest];
    }
    path.delete(place);
  }
  visit(start, 0);
  return best;
}

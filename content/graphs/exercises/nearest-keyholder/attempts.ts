type Graph = Map<string, string[]>;
type Distances = Map<string, number>;

export function right(graph: Graph, sources: string[]): Distances {
  const distances: Distances = new Map(sources.map((name) => [name, 0]));
  for (const [name, distance] of distances) {
    for (const other of graph.get(name) ?? []) {
      if (!distances.has(other)) distances.set(other, distance + 1);
    }
  }
  return distances;
}

export const offByOne = (graph: Graph, sources: string[]): Distances =>
  right(graph, sources.slice(1));

export const constant = (): Distances => new Map();

export function tooSlow(graph: Graph, sources: string[]): Distances {
  const best: Distances = new Map();
  for (const source of sources) {
    for (const [name, distance] of right(graph, [source])) {
      best.set(name, Math.min(distance, best.get(name) ?? Infinity));
    }
  }
  return best;
}

export function tooSlowByShifting(graph: Graph, sources: string[]): Distances {
  const distances: Distances = new Map(sources.map((name) => [name, 0]));
  const queue = [...sources];
  while (queue.length > 0) {
    const name = queue.shift() as string;
    for (const other of graph.get(name) ?? []) {
      if (distances.has(other)) continue;
      distances.set(other, (distances.get(name) ?? 0) + 1);
      queue.push(other);
    }
  }
  return distances;
}

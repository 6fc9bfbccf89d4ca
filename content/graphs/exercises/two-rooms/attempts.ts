type Graph = Map<string, string[]>;
type Rooms = string[][] | null;

export function right(graph: Graph, starts = [...graph.keys()]): Rooms {
  const sides = new Map<string, boolean>();
  for (const start of starts) {
    if (sides.has(start)) continue;
    sides.set(start, true);
    const waiting = [start];
    for (const name of waiting) {
      for (const other of graph.get(name) ?? []) {
        if (sides.get(other) === sides.get(name)) return null;
        if (sides.has(other)) continue;
        sides.set(other, !sides.get(name));
        waiting.push(other);
      }
    }
  }
  return [false, true].map((side) =>
    [...sides.keys()].filter((name) => sides.get(name) === side),
  );
}

export const offByOne = (graph: Graph): Rooms =>
  right(graph, [...graph.keys()].slice(1));

export const firstPieceOnly = (graph: Graph): Rooms =>
  right(graph, [...graph.keys()].slice(0, 1));

export const constant = (): Rooms => null;

export function tooSlow(graph: Graph): Rooms {
  for (const start of graph.keys()) if (!right(graph, [start])) return null;
  return right(graph);
}

export function tooSlowByBacktracking(graph: Graph): Rooms {
  const names = [...graph.keys()];
  const sides = new Map<string, boolean>();
  function placeFrom(at: number): boolean {
    if (at === names.length) return true;
    const others = graph.get(names[at]) ?? [];
    for (const side of [false, true]) {
      if (others.some((other) => sides.get(other) === side)) continue;
      sides.set(names[at], side);
      if (placeFrom(at + 1)) return true;
      sides.delete(names[at]);
    }
    return false;
  }
  if (!placeFrom(0)) return null;
  return [false, true].map((side) =>
    names.filter((name) => sides.get(name) === side),
  );
}

type Graph = Map<string, string[]>;
type Cycle = string[] | null;

function search(graph: Graph, forgets: boolean, extra: number): Cycle {
  const path = new Set<string>();
  const done = new Set<string>();
  function visit(cell: string): Cycle {
    if (path.has(cell)) return [...path].slice([...path].indexOf(cell) - extra);
    if (done.has(cell)) return null;
    path.add(cell);
    for (const next of graph.get(cell) ?? []) {
      const cycle = visit(next);
      if (cycle) return cycle;
    }
    path.delete(cell);
    done.add(cell);
    return null;
  }
  for (const cell of [...graph.keys()].reverse()) {
    if (forgets) done.clear();
    const cycle = visit(cell);
    if (cycle) return cycle;
  }
  return null;
}

export const right = (graph: Graph): Cycle => search(graph, false, 0);

export const offByOne = (graph: Graph): Cycle => search(graph, false, 1);

export const constant = (): Cycle => ['B', 'C', 'D'];

export const tooSlow = (graph: Graph): Cycle => search(graph, true, 0);

export function tooSlowOnEveryPath(graph: Graph): Cycle {
  const path = new Set<string>();
  const entered = new Set<string>();
  function visit(cell: string): Cycle {
    if (path.has(cell)) return [...path].slice([...path].indexOf(cell));
    path.add(cell);
    entered.add(cell);
    for (const next of graph.get(cell) ?? []) {
      const cycle = visit(next);
      if (cycle) return cycle;
    }
    path.delete(cell);
    return null;
  }
  for (const cell of graph.keys()) {
    const cycle = entered.has(cell) ? null : visit(cell);
    if (cycle) return cycle;
  }
  return null;
}

type Graph = Map<string, string[]>;

export function right(graph: Graph): Graph {
  const result: Graph = new Map([...graph.keys()].map((key) => [key, []]));
  for (const [from, list] of [...graph].reverse()) {
    list.forEach((to) => result.get(to)?.push(from));
  }
  return result;
}

export function offByOne(graph: Graph): Graph {
  return right(new Map([...graph].map(([key, list]) => [key, list.slice(1)])));
}

export function dropsEmptyLists(graph: Graph): Graph {
  return new Map([...right(graph)].filter(([, list]) => list.length > 0));
}

export const constant = (): Graph => new Map();

export function tooSlow(graph: Graph): Graph {
  const keys = [...graph.keys()];
  return new Map(
    keys.map((to) => [
      to,
      keys.filter((from) => graph.get(from)?.includes(to)),
    ]),
  );
}

export function tooSlowByCopying(graph: Graph): Graph {
  const result: Graph = new Map([...graph.keys()].map((key) => [key, []]));
  for (const [from, list] of graph) {
    for (const to of list) result.set(to, (result.get(to) ?? []).concat(from));
  }
  return result;
}

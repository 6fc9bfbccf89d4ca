import { depthFirstByStack, reverseGraph } from 'stepwise-dsa';

type Graph = Map<string, string[]>;

function finishing(
  target: string,
  inputsOf: (cell: string) => string[],
): string[] {
  const done = new Set<string>();
  function compute(cell: string): void {
    for (const input of inputsOf(cell)) if (!done.has(input)) compute(input);
    done.add(cell);
  }
  compute(target);
  return [...done];
}

export function right(graph: Graph, target: string): string[] {
  const inputs = reverseGraph(graph);
  return finishing(target, (cell) => inputs.get(cell) ?? []);
}

export const offByOne = (graph: Graph, target: string): string[] =>
  right(graph, target).slice(0, -1);

export const visitingOrder = (graph: Graph, target: string): string[] =>
  depthFirstByStack(reverseGraph(graph), target).reverse();

export const constant = (): string[] => ['A', 'B', 'C'];

export function tooSlow(graph: Graph, target: string): string[] {
  return finishing(target, (cell) =>
    [...graph.keys()].filter((other) => graph.get(other)?.includes(cell)),
  );
}

export function tooSlowOnEveryPath(graph: Graph, target: string): string[] {
  const inputs = reverseGraph(graph);
  const done = new Set<string>();
  function compute(cell: string): void {
    inputs.get(cell)?.forEach(compute);
    done.add(cell);
  }
  compute(target);
  return [...done];
}

import {
  depthFirstByStack,
  reverseGraph,
  topologicalOrder,
} from 'stepwise-dsa';

export function orderToCompute(
  graph: Map<string, string[]>,
  target: string,
): string[] {
  // reverseGraph returns a copy of a graph with every arrow turned around.
  return [target];
}

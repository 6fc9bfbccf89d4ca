import { PriorityQueue, tracePathTo } from 'stepwise-dsa';

export function gentlestPath(
  graph: Map<string, { to: string; weight: number }[]>,
  start: string,
  goal: string,
): string[] | null {
  // What should "cost" mean here?
  return null;
}

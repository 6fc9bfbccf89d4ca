import { Queue } from 'stepwise-dsa';

export function distancesToNearest(
  graph: Map<string, string[]>,
  sources: readonly string[],
): Map<string, number> {
  const distances = new Map<string, number>();
  const queue = new Queue<string>();
  // Who should be waiting in the queue when the search begins?
  return distances;
}

import { breadthFirstDistances, Queue } from 'stepwise-dsa';

export function splitGraphInTwo(
  graph: Map<string, string[]>,
): string[][] | null {
  // Use either import, or neither.
  return null;
}

import { partitionFromEnds, pickRandomPivot } from 'stepwise-dsa';

export function fewestToReach(values: number[], goal: number): number {
  // Both imports take (values, low, high).
  return -1;
}

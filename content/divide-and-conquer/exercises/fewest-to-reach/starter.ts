import { partitionFromEnds, pickRandomPivot } from 'stepwise-dsa';

export function fewestToReach(values: number[], goal: number): number {
  // pickRandomPivot(values, low, high) swaps a random cell into `high`.
  // partitionFromEnds(values, low, high) partitions around that cell,
  // and returns the index where it ends up.
  return -1;
}

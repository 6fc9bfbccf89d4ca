import { PriorityQueue } from 'stepwise-dsa';

export function runningKthSmallest(
  items: readonly number[],
  k: number,
): number[] {
  // Is this the right order for the heap?
  const kept = new PriorityQueue<number>((a, b) => a - b);
  return [];
}

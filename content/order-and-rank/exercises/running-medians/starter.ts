import { PriorityQueue } from 'stepwise-dsa';

export function runningMedians(items: readonly number[]): number[] {
  // The median sits where the lower half meets the upper half.
  return [];
}

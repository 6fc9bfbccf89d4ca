import { Stack } from 'stepwise-dsa';

export function largestMural(heights: readonly number[]): number {
  const waiting = new Stack<number>();
  // A stack has push, pop, peek and size.
  return 0;
}

import { quickselect } from 'stepwise-dsa';

export function trimmedTotal(items: readonly number[], drop: number): number {
  // quickselect(array, rank) reorders the array that you give it.
  return 0;
}

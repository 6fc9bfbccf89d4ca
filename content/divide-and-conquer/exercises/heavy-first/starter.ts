import { swap } from 'stepwise-dsa';

export function heavyFirst(weights: number[], limit: number): number {
  // swap(weights, first, second) exchanges the bags at two indexes.
  return 0;
}

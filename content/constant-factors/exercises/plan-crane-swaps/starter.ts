import { swap } from 'stepwise-dsa';

export function planCraneSwaps(weights: readonly number[]): [number, number][] {
  const plan: [number, number][] = [];
  // plan.push([0, 3]) orders a swap of indexes 0 and 3.
  return plan;
}

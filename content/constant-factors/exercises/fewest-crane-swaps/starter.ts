import { swap } from 'stepwise-dsa';

export function fewestCraneSwaps(bays: readonly number[]): number {
  const row = [...bays];
  // Sort the copy without searching it, and count the swaps.
  return 0;
}

import { swap } from 'stepwise-dsa';

export function backwardBubblePass(items: number[]): number {
  // swap(items, 0, 1) exchanges the first two items.
  return 0;
}

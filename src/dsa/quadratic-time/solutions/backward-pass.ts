import { swap } from '../../arrays/swap.ts';

/**
 * One pass of bubble sort from right to left, in place, which carries the
 * smallest item to the front. Returns the number of swaps.
 *
 * @time O(n)
 * @space O(1)
 */
export function backwardBubblePass(items: number[]): number {
  let swaps = 0;
  for (let index = items.length - 1; index > 0; index--) {
    if (items[index - 1] > items[index]) {
      swap(items, index - 1, index);
      swaps++;
    }
  }
  return swaps;
}

import { swap } from '../arrays/swap.ts';

/**
 * Sorts the array in place, smallest first, by swapping neighbors that are
 * out of order. Equal items keep their order.
 *
 * @time O(n) best: the array is already in order
 * @time O(n²) worst: the array is in reverse order
 * @space O(1)
 */
export function bubbleSort(items: number[]): void {
  for (let end = items.length - 1; end > 0; end--) {
    let swapped = false;
    for (let index = 0; index < end; index++) {
      if (items[index] > items[index + 1]) {
        swap(items, index, index + 1);
        swapped = true;
      }
    }
    if (!swapped) return;
  }
}

import { swap } from '../arrays/swap.ts';

/**
 * Sorts the array in place, smallest first, by finding the smallest item
 * that is left and swapping it into place. It makes at most n - 1 swaps.
 * Equal items may change their order.
 *
 * @time O(n²) best: even an array in order is scanned in full
 * @time O(n²) worst: every pass ends in a swap
 * @space O(1)
 */
export function selectionSort(items: number[]): void {
  for (let start = 0; start < items.length - 1; start++) {
    let smallest = start;
    for (let index = start + 1; index < items.length; index++) {
      if (items[index] < items[smallest]) smallest = index;
    }
    if (smallest !== start) swap(items, start, smallest);
  }
}

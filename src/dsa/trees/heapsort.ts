import { swap } from '../arrays/swap.ts';
import { buildHeap } from './build-heap.ts';
import { siftDown } from './sift.ts';

/**
 * Sorts from smallest to largest, in place. It is not stable.
 *
 * @time O(n log n)
 * @space O(1)
 */
export function heapsort(items: number[]): void {
  const largestFirst = (a: number, b: number): number => b - a;
  buildHeap(items, largestFirst);
  for (let last = items.length - 1; last > 0; last--) {
    swap(items, 0, last);
    siftDown(items, 0, last, largestFirst);
  }
}

import { siftDown, siftUp, type HeapOrder } from './sift.ts';

/**
 * Rearranges an array into a heap, in place, from the bottom up.
 *
 * @time O(n)
 * @space O(1)
 */
export function buildHeap<T>(items: T[], compare: HeapOrder<T>): void {
  const lastParent = Math.floor(items.length / 2) - 1;
  for (let top = lastParent; top >= 0; top--) {
    siftDown(items, top, items.length, compare);
  }
}

/**
 * Rearranges an array into a heap, in place, as if by pushing each item.
 *
 * @time O(n log n) worst: each item belongs above all those before it
 * @space O(1)
 */
export function buildHeapByPushing<T>(items: T[], compare: HeapOrder<T>): void {
  for (let index = 1; index < items.length; index++) {
    siftUp(items, index, compare);
  }
}

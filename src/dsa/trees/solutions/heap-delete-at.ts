import { swap } from '../../arrays/swap.ts';

/**
 * Removes the item at `index` from a min-heap, in place, and leaves a
 * min-heap. Throws if there is no such index.
 *
 * @time O(log n) worst: the root is removed
 * @space O(1)
 */
export function heapDeleteAt(heap: number[], index: number): void {
  if (!Number.isInteger(index) || index < 0 || index >= heap.length) {
    throw new RangeError(`There is no index ${index} in this heap.`);
  }
  swap(heap, index, heap.length - 1);
  heap.pop();
  if (index === heap.length) return;

  while (index > 0) {
    const parent = Math.floor((index - 1) / 2);
    if (heap[parent] <= heap[index]) break;
    swap(heap, index, parent);
    index = parent;
  }
  while (2 * index + 1 < heap.length) {
    let child = 2 * index + 1;
    if (child + 1 < heap.length && heap[child + 1] < heap[child]) child++;
    if (heap[index] <= heap[child]) break;
    swap(heap, index, child);
    index = child;
  }
}

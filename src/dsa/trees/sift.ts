import { swap } from '../arrays/swap.ts';

/** Negative if `a` should come out before `b`, positive if after, or zero. */
export type HeapOrder<T> = (a: T, b: T) => number;

/**
 * Repairs a heap, in place, in which only the item at `index` may belong
 * higher up.
 *
 * @time O(log n) worst: the item climbs from a leaf to the root
 * @space O(1)
 */
export function siftUp<T>(
  items: T[],
  index: number,
  compare: HeapOrder<T>,
): void {
  if (!(index in items)) {
    throw new RangeError(`There is no index ${index}.`);
  }
  while (index > 0) {
    const parent = Math.floor((index - 1) / 2);
    if (compare(items[parent], items[index]) <= 0) return;
    swap(items, index, parent);
    index = parent;
  }
}

/**
 * Repairs a heap, in place, in which only the item at `index` may belong
 * lower down. The heap is the first `size` items of the array.
 *
 * @time O(log n) worst: the item sinks from the root to a leaf
 * @space O(1)
 */
export function siftDown<T>(
  items: T[],
  index: number,
  size: number,
  compare: HeapOrder<T>,
): void {
  const areWhole = Number.isInteger(index) && Number.isInteger(size);
  if (!areWhole || index < 0 || size < 0 || size > items.length) {
    throw new RangeError(`Cannot sift index ${index} of ${size} items.`);
  }
  while (2 * index + 1 < size) {
    const left = 2 * index + 1;
    const right = left + 1;
    let child = left;
    if (right < size && compare(items[right], items[left]) < 0) {
      child = right;
    }
    if (compare(items[index], items[child]) <= 0) return;
    swap(items, index, child);
    index = child;
  }
}

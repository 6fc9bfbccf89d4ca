import { drawArray, type ArrayOptions } from './array.ts';
import { boundsOf, shifted, type Shape, type Sheet } from './shapes.ts';
import { drawForest, heapBranches } from './tree.ts';

/** A heap both ways: the array it is stored in, above the tree it stands for. */
export function drawHeap(items: unknown[], sheet: Sheet, first = 0, options: ArrayOptions = {}): Shape[] {
  const array = drawArray(items, { ...sheet, pointers: [] }, options);
  // A region with a tone, such as heapsort's sorted end, is no longer in the heap.
  const end = Math.min(
    items.length,
    ...(options.regions ?? []).flatMap(({ from, tone }) => (tone && from >= 0 ? [from] : [])),
  );
  const tree = end > first ? drawForest([heapBranches(items.slice(0, end), sheet, first)], sheet.width) : [];
  const { left, right, bottom } = boundsOf(array);
  return [...shifted(array, -(left + right) / 2, 0), ...shifted(tree, 0, bottom + 52)];
}

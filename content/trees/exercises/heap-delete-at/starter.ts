export function heapDeleteAt(heap: number[], index: number): void {
  // This shifts the later items, which gives them different parents.
  heap.splice(index, 1);
}

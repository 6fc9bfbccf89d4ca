function rise(heap: number[], at: number): void {
  const parent = (at - 1) >> 1;
  if (at === 0 || !(heap[at] < heap[parent])) return;
  [heap[at], heap[parent]] = [heap[parent], heap[at]];
  rise(heap, parent);
}

function sink(heap: number[], at: number, levels = Infinity): void {
  let least = at;
  if (heap[2 * at + 1] < heap[least]) least = 2 * at + 1;
  if (heap[2 * at + 2] < heap[least]) least = 2 * at + 2;
  if (least === at || levels === 0) return;
  [heap[at], heap[least]] = [heap[least], heap[at]];
  sink(heap, least, levels - 1);
}

function fill(heap: number[], index: number): void {
  heap[index] = heap[heap.length - 1];
  heap.pop();
}

export function right(heap: number[], index: number): void {
  heap[index] = -Infinity;
  rise(heap, index);
  fill(heap, 0);
  sink(heap, 0);
}

export function sinksOneLevel(heap: number[], index: number): void {
  fill(heap, index);
  rise(heap, index);
  sink(heap, index, 1);
}

export function neverRises(heap: number[], index: number): void {
  fill(heap, index);
  sink(heap, index);
}

export function offByOne(heap: number[], index: number): void {
  right(heap, Math.max(0, index - 1));
}

export const constant = (): number[] => [];

export function tooSlow(heap: number[], index: number): void {
  fill(heap, index);
  for (let at = heap.length >> 1; at >= 0; at--) sink(heap, at);
}

export function tooSlowToRise(heap: number[], index: number): void {
  fill(heap, index);
  if (heap[index] < heap[(index - 1) >> 1]) heap.sort((a, b) => a - b);
  else sink(heap, index);
}

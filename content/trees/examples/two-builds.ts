import { buildHeap, buildHeapByPushing } from 'stepwise-dsa';

export { buildHeapByPushing, buildHeap };

export function input(n: number): [number[], (a: number, b: number) => number] {
  return [Array.from({ length: n }, (_, index) => n - index), (a, b) => a - b];
}

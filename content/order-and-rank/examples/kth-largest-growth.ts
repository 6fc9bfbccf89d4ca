import {
  kthLargestByHeap,
  kthLargestByQuickselect,
  kthLargestBySorting,
} from 'stepwise-dsa';

export { kthLargestBySorting, kthLargestByHeap, kthLargestByQuickselect };

export function input(n: number): [number[], number] {
  const gusts = Array.from({ length: n }, () => Math.random() * 100);
  return [gusts, 3];
}

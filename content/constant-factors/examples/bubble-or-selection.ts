import { bubbleSort, selectionSort } from 'stepwise-dsa';

export { bubbleSort, selectionSort };

export function input(n: number): [number[]] {
  return [Array.from({ length: n }, (_, index) => n - index)];
}

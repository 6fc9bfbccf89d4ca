import { mergeSort, quicksort } from 'stepwise-dsa';

export { mergeSort, quicksort };

export function input(n: number): [number[]] {
  return [Array.from({ length: n }, () => Math.random())];
}

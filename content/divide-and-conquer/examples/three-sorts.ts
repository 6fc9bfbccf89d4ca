import { insertionSort, quicksort, quicksortByLast } from 'stepwise-dsa';

export { insertionSort, quicksortByLast, quicksort };

export function input(n: number): [number[]] {
  return [Array.from({ length: n }, () => Math.random())];
}

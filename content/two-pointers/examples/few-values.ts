import { quicksort, quicksortThreeWay } from 'stepwise-dsa';

export { quicksort, quicksortThreeWay };

export function input(n: number): [number[]] {
  return [Array.from({ length: n }, () => Math.floor(Math.random() * 3))];
}

import { binarySearch, searchOrdered } from 'stepwise-dsa';

export { searchOrdered, binarySearch };

export function input(n: number): [number[], number] {
  const items = Array.from({ length: n }, (_, index) => index);
  return [items, n];
}

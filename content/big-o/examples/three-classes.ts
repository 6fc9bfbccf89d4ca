import { binarySearch, linearSearch } from 'stepwise-dsa';

export function readLast(items: number[]): number {
  return items[items.length - 1];
}

export { binarySearch, linearSearch };

export function input(n: number): [number[], number] {
  return [Array.from({ length: n }, (_, index) => index), n];
}

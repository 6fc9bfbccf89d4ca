import { bubbleSort } from 'stepwise-dsa';

export function onSorted(sorted: number[]): void {
  bubbleSort(sorted);
}

export function onReversed(_sorted: number[], reversed: number[]): void {
  bubbleSort(reversed);
}

export function input(n: number): [number[], number[]] {
  const sorted = Array.from({ length: n }, (_, index) => index);
  return [sorted, [...sorted].reverse()];
}

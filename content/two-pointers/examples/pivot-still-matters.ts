import { quicksortThreeWay } from 'stepwise-dsa';

export function lastPivot(items: number[]): void {
  quicksortThreeWay(items, (_from, to) => to);
}

export function randomPivot(items: number[]): void {
  quicksortThreeWay(items);
}

export function input(n: number): [number[]] {
  return [Array.from({ length: n }, (_, index) => index)];
}

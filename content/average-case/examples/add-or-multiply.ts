import {
  insertionSort,
  searchThenShiftSort,
  selectionSort,
} from 'stepwise-dsa';

export { insertionSort, searchThenShiftSort };

export function sortAfterEveryRun(times: number[]): void {
  const board: number[] = [];
  for (const time of times) {
    board.push(time);
    selectionSort(board);
  }
}

export function input(n: number): [number[]] {
  return [Array.from({ length: n }, () => Math.random())];
}

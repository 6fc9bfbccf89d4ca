import {
  floodFillBreadthFirst,
  floodFillBySweeps,
  makeMatrix,
  type GridCell,
} from 'stepwise-dsa';

export { floodFillBySweeps, floodFillBreadthFirst };

export function input(n: number): [number[][], GridCell, number] {
  return [makeMatrix(1, n, 0), [0, n - 1], 7];
}

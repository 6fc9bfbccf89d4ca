import { scanMatrix, searchEachRow, staircaseSearch } from 'stepwise-dsa';

export { scanMatrix, searchEachRow, staircaseSearch };

export function input(n: number): [number[][], number] {
  const evens = Array.from({ length: n }, (_, column) => 2 * column);
  // The searches only read, so one array can stand for every row.
  return [new Array<number[]>(n).fill(evens), 1];
}

import { gridPathsByMemo } from 'stepwise-dsa';

export function zeroMeansUnknown(floor: string[]): number {
  const memo: number[][] = floor.map(() => []);
  function pathsTo(row: number, column: number): number {
    if (row < 0 || column < 0 || floor[row][column] === '#') return 0;
    if (row === 0 && column === 0) return 1;
    if (memo[row][column]) return memo[row][column];
    memo[row][column] = pathsTo(row - 1, column) + pathsTo(row, column - 1);
    return memo[row][column];
  }
  return pathsTo(floor.length - 1, floor[0].length - 1);
}

export { gridPathsByMemo };

export function input(n: number): [string[]] {
  const floor = new Array<string>(n).fill('.'.repeat(n));
  floor[0] = '#' + '.'.repeat(n - 1);
  return [floor];
}

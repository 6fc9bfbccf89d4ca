import { gridPathTable } from 'stepwise-dsa';

export function right(floor: string[]): number[][] {
  const table = gridPathTable(floor);
  const onward = new Array<number>(floor[0].length + 1).fill(0);
  onward[floor[0].length - 1] = 1;
  for (let row = floor.length - 1; row >= 0; row--) {
    for (let column = floor[0].length - 1; column >= 0; column--) {
      onward[column] += onward[column + 1];
      if (floor[row][column] === '#') onward[column] = 0;
      table[row][column] *= onward[column];
    }
  }
  return table;
}

export const offByOne = (floor: string[]): number[][] =>
  right(floor).map((line) => line.slice(1));

export const constant = (): number[][] => [[1]];

export function tooSlow(floor: string[]): number[][] {
  return gridPathTable(floor).map((line, row) =>
    line.map((count, column) => {
      const rest = floor.slice(row).map((text) => text.slice(column));
      return count * (gridPathTable(rest).at(-1)?.at(-1) ?? 0);
    }),
  );
}

export function tooSlowForgettingZeros(floor: string[]): number[][] {
  const memo = floor.map((): number[] => []);
  function onward(row: number, column: number): number {
    if (floor[row]?.[column] !== '.') return 0;
    if (row === floor.length - 1 && column === floor[0].length - 1) return 1;
    return (memo[row][column] ||=
      onward(row + 1, column) + onward(row, column + 1));
  }
  return gridPathTable(floor).map((line, row) =>
    line.map((count, column) => count * onward(row, column)),
  );
}

function solve(costs: number[][], outside: number, remember: boolean): number {
  const memo = new Map<string, number>();
  function to(row: number, column: number): number {
    if (row < 0 || column < 0) return outside;
    if (row + column === 0) return costs[0][0];
    const key = `${row} ${column}`;
    const total =
      memo.get(key) ??
      costs[row][column] + Math.min(to(row - 1, column), to(row, column - 1));
    if (remember) memo.set(key, total);
    return total;
  }
  return to(costs.length - 1, costs[0].length - 1);
}

export const right = (costs: number[][]) => solve(costs, Infinity, true);
export const offByOne = (costs: number[][]) => right(costs) - costs[0][0];
export const constant = (): number => 10;
export const freeOutside = (costs: number[][]) => solve(costs, 0, true);
export const tooSlow = (costs: number[][]) => solve(costs, Infinity, false);

export function tooSlowForgettingZeros(costs: number[][]): number {
  const memo = costs.map((): number[] => []);
  function to(row: number, column: number): number {
    if (row < 0 || column < 0) return Infinity;
    if (row + column === 0) return costs[0][0];
    return (memo[row][column] ||=
      costs[row][column] + Math.min(to(row - 1, column), to(row, column - 1)));
  }
  return to(costs.length - 1, costs[0].length - 1);
}

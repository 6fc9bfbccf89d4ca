export function right(grid: number[][]): number {
  const dry = grid.map((cells) => cells.map((cell) => cell === 0));
  const waiting: number[][] = [];
  grid.forEach((cells, row) => waiting.push([row, 0], [row, cells.length - 1]));
  grid[0]?.forEach((_, column) =>
    waiting.push([0, column], [grid.length - 1, column]),
  );
  for (const [row, column] of waiting) {
    if (!dry[row]?.[column]) continue;
    dry[row][column] = false;
    waiting.push([row - 1, column], [row + 1, column]);
    waiting.push([row, column - 1], [row, column + 1]);
  }
  return dry.flat().filter(Boolean).length;
}

export const offByOne = (grid: number[][]): number =>
  right(grid.map((cells) => [...cells, 1]));

export const constant = (): number => 1;

export function tooSlow(grid: number[][]): number {
  const dry = grid.map((cells) => cells.map((cell) => cell === 0));
  const isWet = (row: number, column: number): boolean =>
    grid[row]?.[column] !== 1 && !dry[row]?.[column];
  for (let hasSpread = true; hasSpread;) {
    hasSpread = false;
    for (let row = 0; row < grid.length; row++) {
      for (let column = 0; column < grid[row].length; column++) {
        if (!dry[row][column]) continue;
        dry[row][column] = !(
          isWet(row - 1, column) ||
          isWet(row + 1, column) ||
          isWet(row, column - 1) ||
          isWet(row, column + 1)
        );
        hasSpread ||= !dry[row][column];
      }
    }
  }
  return dry.flat().filter(Boolean).length;
}

export function tooSlowWithManyPatches(grid: number[][]): number {
  let dry = grid.map((cells) => cells.map((cell) => cell === 0));
  const pour = (start: number[]): void => {
    if (!dry[start[0]][start[1]]) return;
    dry = dry.map((cells) => [...cells]);
    const waiting = [start];
    for (const [row, column] of waiting) {
      if (!dry[row]?.[column]) continue;
      dry[row][column] = false;
      waiting.push([row - 1, column], [row + 1, column]);
      waiting.push([row, column - 1], [row, column + 1]);
    }
  };
  grid.forEach((cells, row) =>
    [0, cells.length - 1].forEach((column) => pour([row, column])),
  );
  grid[0]?.forEach((_, column) =>
    [0, grid.length - 1].forEach((row) => pour([row, column])),
  );
  return dry.flat().filter(Boolean).length;
}

/** The row and column of each cell that holds `value`. */
export function cellsHolding<T>(grid: T[][], value: T): number[][] {
  return grid.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (cell === value ? [[row, column]] : [])),
  );
}

import { gridNeighbors, gridValue, type GridCell } from 'stepwise-dsa';

interface Input {
  grid: number[][];
  click: GridCell;
}

export default function setup({ grid, click }: Input) {
  const original = grid.map((colors) => [...colors]);
  const cells = grid.flatMap((colors, row) =>
    colors.map((_, column): GridCell => [row, column]),
  );

  const lines = cells.filter(
    (cell) => gridValue(original, cell) !== gridValue(original, click),
  );
  const repainted = () =>
    cells.filter((cell) => gridValue(grid, cell) !== gridValue(original, cell));

  /** How many neighbors of a cell still have the old color. */
  const unpainted = (cell: GridCell, old: number) =>
    gridNeighbors(grid, cell).filter((next) => gridValue(grid, next) === old)
      .length;

  // The queue and the path are drawn empty until a fill makes its own.
  return { lines, repainted, unpainted, waiting: [], path: [] };
}

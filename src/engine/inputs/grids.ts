import type { Random } from '../random.ts';
import { preview } from '../values/preview.ts';
import { filled, type Options } from './options.ts';

const MOST_FILLS = 5;

function gridOf<T>(rows: number, columns: number, at: (row: number, column: number) => T): () => T[][] {
  return () => filled(rows, (row) => filled(columns, (column) => at(row, column)));
}

/** Grids of a few kinds of cell, such as land and water. */
export function gridFamilies<T>(rows: number, columns: number, random: Random, cells: T[]): Options<T[][]> {
  const grid = (at: (row: number, column: number) => T): (() => T[][]) => gridOf(rows, columns, at);
  const options: Options<T[][]> = { 'a random grid': grid(() => random.pick(cells)) };
  const isOnPath = (row: number, column: number): boolean =>
    row % 2 === 0 || column === (row % 4 === 1 ? columns - 1 : 0);
  const fills = cells.slice(0, MOST_FILLS);
  fills.forEach((cell, index) => {
    const [name, other] = [preview(cell), fills[(index + 1) % fills.length]];
    options[`a grid of ${name}`] = grid(() => cell);
    options[`a grid of ${name} that starts with ${preview(other)}`] = grid((row, column) =>
      row + column === 0 ? other : cell,
    );
    options[`a grid of ${name} that ends with ${preview(other)}`] = grid((row, column) =>
      row + column === rows + columns - 2 ? other : cell,
    );
    // As in a maze, with one start and one exit.
    const marks = fills.filter((each) => each !== cell);
    if (marks.length > 1)
      options[`a grid of ${name} with one of each other cell`] = grid((row, column) =>
        row === 0 && column % 2 === 0 ? (marks[column / 2] ?? cell) : cell,
      );
    options[`a winding path of ${name}`] = grid((row, column) => (isOnPath(row, column) ? cell : other));
  });
  options['a checkerboard'] = grid((row, column) => fills[((row + column) % 2) % fills.length]);
  return options;
}

/** Grids whose numbers rise along every row and column. */
export function sortedGridFamilies(rows: number, columns: number): Options<number[][]> {
  return {
    'a grid that rises to the right and down': gridOf(rows, columns, (row, column) => row + column + 1),
    'a grid numbered row by row': gridOf(rows, columns, (row, column) => row * columns + column + 1),
  };
}

/** Grids of any numbers. `cells` are values that mean something to the code. */
export function numberGridFamilies(
  rows: number,
  columns: number,
  random: Random,
  cells: number[] = [1, 0],
): Options<number[][]> {
  return {
    'a grid of random numbers': gridOf(rows, columns, () => random.integer(1, rows)),
    ...sortedGridFamilies(rows, columns),
    'a grid that falls to the right and down': gridOf(
      rows,
      columns,
      (row, column) => rows + columns - row - column,
    ),
    'a grid with 1 beside its diagonal': gridOf(rows, columns, (row, column) =>
      Number(Math.abs(row - column) === 1),
    ),
    'a grid with 1 above its diagonal': gridOf(rows, columns, (row, column) => Number(row < column)),
    ...gridFamilies(rows, columns, random, cells),
  };
}

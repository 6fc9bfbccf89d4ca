export function right(matrix: number[][]): void {
  const last = matrix.length - 1;
  for (let row = 0; row < last / 2; row++) {
    for (let column = row; column < last - row; column++) {
      const held = matrix[row][column];
      matrix[row][column] = matrix[last - column][row];
      matrix[last - column][row] = matrix[last - row][last - column];
      matrix[last - row][last - column] = matrix[column][last - row];
      matrix[column][last - row] = held;
    }
  }
}

export function offByOne(matrix: number[][]): void {
  right(matrix);
  right(matrix);
}

export const constant = (): number[][] => [];

export function tooBig(matrix: number[][]): void {
  const old = matrix.map((cells) => [...cells]);
  old.forEach((cells, row) =>
    cells.forEach(
      (cell, column) => (matrix[column][old.length - 1 - row] = cell),
    ),
  );
}

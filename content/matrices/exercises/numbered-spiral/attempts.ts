export function right(rows: number, columns: number): number[][] {
  const matrix = Array.from({ length: rows }, () => new Array(columns).fill(0));
  let [row, column, down, across] = [0, 0, 0, 1];
  for (let number = 1; number <= rows * columns; number++) {
    matrix[row][column] = number;
    if (matrix[row + down]?.[column + across] !== 0)
      [down, across] = [across, -down];
    row += down;
    column += across;
  }
  return matrix;
}

export const offByOne = (rows: number, columns: number): number[][] =>
  right(rows, columns).map((cells) => cells.map((cell) => cell - 1));

export const constant = (): number[][] => [
  [1, 2, 3],
  [6, 5, 4],
];

export function tooSlow(rows: number, columns: number, first = 1): number[][] {
  if (rows === 0) return [];
  const top = Array.from({ length: columns }, (_, column) => first + column);
  if (rows === 1) return [top];
  const rest = tooSlow(columns, rows - 1, first + columns);
  return [
    top,
    ...rest[0].map((_, row) => rest.map((cells) => cells[row]).reverse()),
  ];
}

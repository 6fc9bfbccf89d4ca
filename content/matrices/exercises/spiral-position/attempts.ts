type Square = [rows: number, columns: number, row: number, column: number];

export function right(...[rows, columns, row, column]: Square): number {
  const layer = Math.min(row, column, rows - row - 1, columns - column - 1);
  const before = 2 * layer * (rows + columns - 2 * layer);
  const [down, across] = [row - layer, column - layer];
  const [bottom, last] = [rows - 2 * layer - 1, columns - 2 * layer - 1];
  if (down === 0) return before + across;
  if (across === last) return before + last + down;
  if (down === bottom) return before + 2 * last + bottom - across;
  return before + 2 * last + 2 * bottom - down;
}

export const offByOne = (...square: Square): number => right(...square) + 1;

export const constant = (): number => 9;

export function tooSlow(...[rows, columns, row, column]: Square): number {
  let before = 0;
  while (row > 0) {
    before += columns;
    [rows, columns, row, column] = [
      columns,
      rows - 1,
      columns - 1 - column,
      row - 1,
    ];
  }
  return before + column;
}

export function tooSlowAlongOneLayer(
  ...[rows, columns, row, column]: Square
): number {
  const layer = Math.min(row, column, rows - row - 1, columns - column - 1);
  let position = right(rows, columns, layer, layer);
  let [down, across] = [layer, layer];
  for (; down !== row || across !== column; position++) {
    if (down === layer && across < columns - 1 - layer) across++;
    else if (across === columns - 1 - layer && down < rows - 1 - layer) down++;
    else if (across > layer) across--;
    else down--;
  }
  return position;
}

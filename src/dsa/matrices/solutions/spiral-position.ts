/**
 * How many cells come before one cell in spiral order. Throws if the matrix
 * has no such cell.
 *
 * @time O(1)
 * @space O(1)
 */
export function spiralPosition(
  rows: number,
  columns: number,
  row: number,
  column: number,
): number {
  if (!Number.isInteger(rows) || !Number.isInteger(columns)) {
    throw new RangeError(`A matrix cannot be ${rows} by ${columns}.`);
  }
  const layer = Math.min(row, column, rows - 1 - row, columns - 1 - column);
  if (!Number.isInteger(row) || !Number.isInteger(column) || layer < 0) {
    throw new RangeError(`No cell (${row}, ${column}).`);
  }
  const [height, width] = [rows - 2 * layer, columns - 2 * layer];
  const outside = rows * columns - height * width;
  const fromCorner = row - layer + (column - layer);
  const isOutbound = row === layer || column === columns - 1 - layer;
  if (isOutbound) return outside + fromCorner;
  const lap = 2 * (height - 1) + 2 * (width - 1);
  return outside + lap - fromCorner;
}

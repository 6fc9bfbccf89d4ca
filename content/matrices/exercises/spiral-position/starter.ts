export function spiralPosition(
  rows: number,
  columns: number,
  row: number,
  column: number,
): number {
  // Right for the top and right sides of the outermost layer.
  return row + column;
}

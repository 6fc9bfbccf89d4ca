export function turnClockwise(matrix: number[][]): void {
  // Where must the cell at [row][column] end up?
}

export function countCellsUpTo(
  matrix: readonly (readonly number[])[],
  limit: number,
): number {
  // Right, but it reads every cell.
  return matrix.flat().filter((price) => price <= limit).length;
}

export function reshapeMatrix(
  matrix: readonly (readonly number[])[],
  width: number,
): number[][] {
  // Where does the cell with flat index i come from, and where does it go?
  return [];
}

export function findTerminus(matrix: readonly number[][]): number {
  // What does a single cell tell you?
  return -1;
}

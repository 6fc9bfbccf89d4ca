/**
 * The vertex of a directed adjacency matrix that has an edge from every other
 * vertex and to none, or -1. The diagonal must hold zeros.
 *
 * @time O(V)
 * @space O(1)
 */
export function findTerminus(matrix: readonly number[][]): number {
  if (matrix.length === 0) return -1;
  let candidate = 0;
  for (let other = 1; other < matrix.length; other++) {
    if (matrix[candidate][other] === 1) candidate = other;
  }
  for (let other = 0; other < matrix.length; other++) {
    if (other === candidate) continue;
    if (matrix[candidate][other] === 1) return -1;
    if (matrix[other][candidate] === 0) return -1;
  }
  return candidate;
}

import type { GraphEdge } from './graph.ts';

/**
 * A table of two-way edges: 1 where the row's vertex and the column's are
 * joined, 0 elsewhere. Rows and columns are in the order of `vertices`, which
 * must include both ends of every edge.
 *
 * @time O(V²)
 * @space O(V²)
 */
export function buildAdjacencyMatrix(
  edges: readonly GraphEdge[],
  vertices: readonly string[],
): number[][] {
  const indexes = new Map(vertices.map((vertex, index) => [vertex, index]));
  const matrix = vertices.map(() => new Array<number>(vertices.length).fill(0));
  for (const [from, to] of edges) {
    const row = indexes.get(from);
    const column = indexes.get(to);
    if (row === undefined || column === undefined) {
      throw new RangeError(`The edge ${from}-${to} has an unknown vertex.`);
    }
    matrix[row][column] = 1;
    matrix[column][row] = 1;
  }
  return matrix;
}

/**
 * The indexes of the neighbors of the vertex in `row`.
 *
 * @time O(V)
 * @space O(V): the vertex is joined to every other
 */
export function neighborsInMatrix(
  matrix: readonly number[][],
  row: number,
): number[] {
  if (!matrix[row]) throw new RangeError(`The matrix has no row ${row}.`);
  const neighbors: number[] = [];
  for (let column = 0; column < matrix.length; column++) {
    if (matrix[row][column] === 1) neighbors.push(column);
  }
  return neighbors;
}

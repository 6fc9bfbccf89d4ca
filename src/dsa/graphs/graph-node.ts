/** A vertex as an object that refers directly to its neighbors. */
export interface GraphNode<T> {
  value: T;
  neighbors: GraphNode<T>[];
}

/**
 * Joins two nodes with an edge that works both ways. Changes both.
 *
 * @time O(1)
 * @space O(1)
 */
export function joinGraphNodes<T>(
  first: GraphNode<T>,
  second: GraphNode<T>,
): void {
  first.neighbors.push(second);
  second.neighbors.push(first);
}

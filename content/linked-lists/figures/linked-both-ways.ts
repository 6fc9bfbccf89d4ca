import type { DoubleNode } from 'stepwise-dsa';

/** A node for each value, linked to the ones beside it. */
export function linkedBothWays<T>(values: T[]): DoubleNode<T>[] {
  const nodes = values.map((value): DoubleNode<T> => ({
    value,
    previous: null,
    next: null,
  }));
  for (const [index, node] of nodes.entries()) {
    node.previous = nodes[index - 1] ?? null;
    node.next = nodes[index + 1] ?? null;
  }
  return nodes;
}

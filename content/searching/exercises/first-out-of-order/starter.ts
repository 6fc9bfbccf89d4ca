export function firstOutOfOrder(items: readonly number[]): number {
  // Compare each item with its neighbor.
  return -1;
}

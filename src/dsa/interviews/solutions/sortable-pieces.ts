/**
 * The most pieces into which `items` can be cut so that sorting each piece by
 * itself puts the whole array in order.
 *
 * @time O(n)
 * @space O(n)
 */
export function countSortablePieces(items: readonly number[]): number {
  const smallestFrom = [...items, Infinity];
  for (let index = items.length - 1; index >= 0; index--) {
    smallestFrom[index] = Math.min(items[index], smallestFrom[index + 1]);
  }
  let pieces = 0;
  let largest = -Infinity;
  for (let index = 0; index < items.length; index++) {
    largest = Math.max(largest, items[index]);
    if (largest <= smallestFrom[index + 1]) pieces++;
  }
  return pieces;
}

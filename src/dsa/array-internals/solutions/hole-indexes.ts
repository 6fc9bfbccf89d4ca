/**
 * The indexes of an array's holes, in order. A cell that holds `undefined` is
 * not a hole.
 *
 * @time O(n)
 * @space O(n) worst: every index is a hole
 */
export function holeIndexes(items: readonly unknown[]): number[] {
  const holes: number[] = [];
  for (let index = 0; index < items.length; index++) {
    if (!(index in items)) holes.push(index);
  }
  return holes;
}

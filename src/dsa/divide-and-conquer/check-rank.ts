/**
 * Throws unless `rank` is an index of `items`.
 *
 * @time O(1)
 * @space O(1)
 */
export function checkRank(items: readonly number[], rank: number): void {
  if (!Number.isInteger(rank) || rank < 0 || rank >= items.length) {
    throw new RangeError(`No item has rank ${rank} among ${items.length}.`);
  }
}

/**
 * Whether any value occurs twice, remembering at most m of them at a time.
 * Throws unless `room`, which is m, is a whole number from 1 up.
 *
 * @time O(n² / m) average
 * @space O(m)
 */
export function hasDuplicateByBlocks<T>(
  items: readonly T[],
  room: number,
): boolean {
  if (!Number.isInteger(room) || room < 1) {
    throw new RangeError(`Need room for a whole number of items, not ${room}.`);
  }
  for (let start = 0; start < items.length; start += room) {
    const block = new Set<T>();
    for (let index = start; index < items.length; index++) {
      if (block.has(items[index])) return true;
      if (block.size < room) block.add(items[index]);
    }
  }
  return false;
}

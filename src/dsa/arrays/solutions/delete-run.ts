/**
 * Removes `count` neighboring items, from `start` on, in place. Throws unless
 * all of them are in the array.
 *
 * @time O(n) worst: the run starts at the front
 * @space O(1)
 */
export function deleteRun<T>(items: T[], start: number, count: number): void {
  const isWhole = Number.isInteger(start) && Number.isInteger(count);
  if (!isWhole || start < 0 || count < 0 || start + count > items.length) {
    throw new RangeError(`There is no run of ${count} from index ${start}.`);
  }
  for (let from = start + count; from < items.length; from++) {
    items[from - count] = items[from];
  }
  items.length -= count;
}

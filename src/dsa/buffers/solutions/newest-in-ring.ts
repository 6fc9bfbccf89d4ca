/**
 * The newest `count` items of a ring, newest first, or all `size` of them if
 * there are fewer. n is the number returned.
 *
 * @time O(n)
 * @space O(n)
 */
export function newestInRing<T>(
  slots: readonly T[],
  head: number,
  size: number,
  count: number,
): T[] {
  const areWhole = Number.isInteger(head) && Number.isInteger(size);
  if (!areWhole || head < 0 || size < 0 || size > slots.length) {
    throw new RangeError(`The ring has no ${size} items from slot ${head}.`);
  }
  const isCount = Number.isInteger(count) && count >= 0;
  if (!isCount && count !== Infinity) {
    throw new RangeError(`Cannot take ${count} items.`);
  }
  const newest: T[] = [];
  const last = Math.max(0, size - count);
  for (let position = size - 1; position >= last; position--) {
    newest.push(slots[(head + position) % slots.length]);
  }
  return newest;
}

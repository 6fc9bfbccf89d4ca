/**
 * Merges the ordered array `extra` into `items`, which holds `count` ordered
 * items and then one spare cell for each extra item. Here n is the length of
 * `items`, spare cells included.
 *
 * @time O(n)
 * @space O(1)
 */
export function mergeBackward(
  items: number[],
  count: number,
  extra: readonly number[],
): void {
  if (count < 0 || items.length !== count + extra.length) {
    throw new RangeError('There must be one spare cell for each extra item.');
  }
  let read = count - 1;
  let next = extra.length - 1;
  for (let write = items.length - 1; next >= 0; write--) {
    if (read >= 0 && items[read] > extra[next]) {
      items[write] = items[read];
      read--;
    } else {
      items[write] = extra[next];
      next--;
    }
  }
}

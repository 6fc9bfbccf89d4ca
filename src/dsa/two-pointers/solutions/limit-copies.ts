/**
 * Shortens an ordered array so that it holds at most `limit` copies of each
 * value. The limit is a whole number, at least 1.
 *
 * @time O(n)
 * @space O(1)
 */
export function limitCopies(items: number[], limit: number): void {
  if (!Number.isInteger(limit) || limit < 1) {
    throw new RangeError(`The limit must be 1, 2, 3 or more, not ${limit}.`);
  }
  let write = 0;
  for (let read = 0; read < items.length; read++) {
    if (write < limit || items[read] !== items[write - limit]) {
      items[write] = items[read];
      write++;
    }
  }
  items.length = write;
}

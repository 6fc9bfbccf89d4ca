/**
 * Shortens an ordered array so that it holds each of its values once.
 *
 * @time O(n)
 * @space O(1)
 */
export function dedupeSorted(items: number[]): void {
  let write = 0;
  for (let read = 0; read < items.length; read++) {
    if (write === 0 || items[read] !== items[write - 1]) {
      items[write] = items[read];
      write++;
    }
  }
  items.length = write;
}

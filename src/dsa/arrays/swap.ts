/**
 * Exchanges the items at two indexes, in place. Both must be in the array.
 *
 * @time O(1)
 * @space O(1)
 */
export function swap<T>(items: T[], first: number, second: number): void {
  const held = items[first];
  items[first] = items[second];
  items[second] = held;
}

import { requireWhole } from './require-whole.ts';

/**
 * An array with no holes, whose cell at each index holds `make(index)`.
 *
 * @time O(n)
 * @space O(n)
 */
export function denseArray<T>(length: number, make: (index: number) => T): T[] {
  requireWhole('The length', length);
  const items: T[] = [];
  for (let index = 0; index < length; index++) {
    items.push(make(index));
  }
  return items;
}

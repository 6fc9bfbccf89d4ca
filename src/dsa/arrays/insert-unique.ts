import { insertAt } from './by-index.ts';
import { linearSearch } from './linear-search.ts';

/**
 * Inserts `value` at `index` unless the array already holds it, and returns
 * whether it did. For a new value, the index must be from 0 to the length.
 *
 * @time O(1) best: the value is already the first item
 * @time O(n) worst: the value is new, wherever it goes
 * @space O(1)
 */
export function insertUnique<T>(items: T[], index: number, value: T): boolean {
  if (linearSearch(items, value) !== -1) return false;
  insertAt(items, index, value);
  return true;
}

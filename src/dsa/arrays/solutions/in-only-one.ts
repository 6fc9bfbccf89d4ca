import { linearSearch } from '../linear-search.ts';

/**
 * The values that are in exactly one of two arrays without duplicates, of n
 * and m items: those of `first` in their order, then those of `second`.
 *
 * @time O(n × m) worst: the arrays share nothing
 * @space O(n + m)
 */
export function inOnlyOne<T>(first: readonly T[], second: readonly T[]): T[] {
  const unshared: T[] = [];
  for (const item of first) {
    if (linearSearch(second, item) === -1) unshared.push(item);
  }
  for (const item of second) {
    if (linearSearch(first, item) === -1) unshared.push(item);
  }
  return unshared;
}

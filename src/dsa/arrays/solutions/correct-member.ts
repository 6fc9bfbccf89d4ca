import { deleteAt } from '../by-index.ts';
import { linearSearch } from '../linear-search.ts';

/**
 * Replaces `wrong` with `right` in an array without duplicates, in place. If
 * `right` is already in another cell, `wrong` is deleted instead. Changes
 * nothing if `wrong` is absent.
 *
 * @time O(n)
 * @space O(1)
 */
export function correctMember<T>(members: T[], wrong: T, right: T): void {
  const index = linearSearch(members, wrong);
  if (index === -1 || wrong === right) return;
  if (linearSearch(members, right) === -1) {
    members[index] = right;
  } else {
    deleteAt(members, index);
  }
}

import { swap } from '../arrays/swap.ts';

/**
 * Reverses the items from index `from` to index `to`, both included. Without
 * those, it reverses the whole array.
 *
 * @time O(n)
 * @space O(1)
 */
export function reverseInPlace<T>(
  items: T[],
  from = 0,
  to = items.length - 1,
): void {
  const areWhole = Number.isInteger(from) && Number.isInteger(to);
  if (!areWhole || from < 0 || to >= items.length) {
    throw new RangeError(`Indexes ${from} to ${to} are not all in the array.`);
  }
  let left = from;
  let right = to;
  while (left < right) {
    swap(items, left, right);
    left++;
    right--;
  }
}

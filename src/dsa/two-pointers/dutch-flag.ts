import { swap } from '../arrays/swap.ts';

/**
 * Rearranges the items from index `from` to index `to` into those smaller
 * than `pivot`, those equal to it and those larger. Returns the first and
 * last index of the equal ones; if there are none, last is first - 1.
 *
 * @time O(n)
 * @space O(1)
 */
export function partitionDutchFlag(
  items: number[],
  pivot: number,
  from = 0,
  to = items.length - 1,
): [number, number] {
  const areWhole = Number.isInteger(from) && Number.isInteger(to);
  if (!areWhole || from < 0 || to >= items.length || to < from - 1) {
    throw new RangeError(`The items have no range from ${from} to ${to}.`);
  }
  let low = from;
  let next = from;
  let high = to;
  while (next <= high) {
    const item = items[next];
    if (item < pivot) {
      swap(items, next, low);
      low++;
      next++;
    } else if (item > pivot) {
      swap(items, next, high);
      high--;
    } else {
      next++;
    }
  }
  return [low, high];
}

/**
 * Sorts an array of 0s, 1s and 2s in place.
 *
 * @time O(n)
 * @space O(1)
 */
export function sortDutchFlag(items: number[]): void {
  if (!items.every((item) => item === 0 || item === 1 || item === 2)) {
    throw new RangeError('Every item must be 0, 1 or 2.');
  }
  partitionDutchFlag(items, 1);
}

import { swap } from '../../arrays/swap.ts';

/**
 * Puts `items` back as they were before a Fisher–Yates shuffle that chose the
 * indexes in `draws`, in that order.
 *
 * @time O(n)
 * @space O(1)
 */
export function undoShuffle<T>(items: T[], draws: readonly number[]): void {
  for (let last = 1; last < items.length; last++) {
    const chosen = draws[items.length - 1 - last];
    if (!Number.isInteger(chosen) || chosen < 0 || chosen >= items.length) {
      throw new RangeError(`No index ${chosen} can have been chosen.`);
    }
    swap(items, chosen, last);
  }
}

import { swap } from '../arrays/swap.ts';

/**
 * Swaps a random one of the cells from `low` to `high` into `high`, where a
 * partition takes its pivot from.
 *
 * @time O(1)
 * @space O(1)
 */
export function pickRandomPivot(
  items: number[],
  low: number,
  high: number,
): void {
  if (!(low in items && high in items) || low > high) {
    throw new RangeError(`There are no cells from ${low} to ${high}.`);
  }
  const chosen = low + Math.floor(Math.random() * (high - low + 1));
  swap(items, chosen, high);
}

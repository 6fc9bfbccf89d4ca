import { quickselect } from '../quickselect.ts';

/**
 * The total without the `drop` smallest and the `drop` largest items.
 *
 * @time O(n) average
 * @space O(n)
 */
export function trimmedTotal(items: readonly number[], drop: number): number {
  const isCount = Number.isInteger(drop) && drop >= 0;
  if (!isCount && drop !== Infinity) {
    throw new RangeError(`Cannot drop ${drop} items from each end.`);
  }
  const kept = items.length - 2 * drop;
  if (kept <= 0) return 0;
  const copy = [...items];
  quickselect(copy, drop);
  const rest = copy.slice(drop);
  quickselect(rest, kept - 1);
  return rest.slice(0, kept).reduce((total, item) => total + item, 0);
}

import { quickselect } from './quickselect.ts';

/**
 * The middle item by size, or the mean of the two middle items. Leaves `items`
 * as it is, and throws if it is empty.
 *
 * @time O(n) average
 * @space O(n)
 */
export function medianBySelection(items: readonly number[]): number {
  if (items.length === 0) throw new RangeError('A median needs an item.');
  const copy = [...items];
  const middle = Math.floor(copy.length / 2);
  const upper = quickselect(copy, middle);
  if (copy.length % 2 === 1) return upper;
  return (quickselect(copy, middle - 1) + upper) / 2;
}

/**
 * The smallest item that at least `percent` percent of the items do not exceed.
 * Leaves `items` as it is, and throws if it is empty.
 *
 * @time O(n) average
 * @space O(n)
 */
export function percentileBySelection(
  items: readonly number[],
  percent: number,
): number {
  if (!(percent >= 0 && percent <= 100)) {
    throw new RangeError(`A percentile is from 0 to 100, not ${percent}.`);
  }
  const covered = Math.ceil((percent * items.length) / 100);
  return quickselect([...items], Math.max(0, covered - 1));
}

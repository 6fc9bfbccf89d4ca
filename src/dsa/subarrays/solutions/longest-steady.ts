import { LinkedDeque } from '../../linked-lists/linked-deque.ts';

/**
 * The length of the longest subarray whose largest and smallest items differ
 * by at most `spread`, which must not be negative.
 *
 * @time O(n)
 * @space O(n)
 */
export function longestSteadyStretch(
  items: readonly number[],
  spread: number,
): number {
  if (!(spread >= 0)) throw new RangeError(`A spread cannot be ${spread}.`);
  const highs = new LinkedDeque<number>();
  const lows = new LinkedDeque<number>();
  let best = 0;
  let left = 0;
  for (let right = 0; right < items.length; right++) {
    const item = items[right];
    while (highs.size > 0 && items[highs.peekBack()] <= item) highs.popBack();
    while (lows.size > 0 && items[lows.peekBack()] >= item) lows.popBack();
    highs.pushBack(right);
    lows.pushBack(right);
    while (items[highs.peekFront()] - items[lows.peekFront()] > spread) {
      if (highs.peekFront() === left) highs.popFront();
      if (lows.peekFront() === left) lows.popFront();
      left++;
    }
    best = Math.max(best, right - left + 1);
  }
  return best;
}

import { reverseInPlace } from '../reverse.ts';

/**
 * Makes the first `front` items and the last `back` items trade places. Each
 * block keeps its own order, and so do the items between them.
 *
 * @time O(n)
 * @space O(1)
 */
export function tradeEnds<T>(items: T[], front: number, back: number): void {
  const { length } = items;
  const areWhole = Number.isInteger(front) && Number.isInteger(back);
  if (!areWhole || front < 0 || back < 0 || front + back > length) {
    throw new RangeError(`Blocks of ${front} and ${back} do not fit.`);
  }
  reverseInPlace(items);
  reverseInPlace(items, 0, back - 1);
  reverseInPlace(items, back, length - front - 1);
  reverseInPlace(items, length - front, length - 1);
}

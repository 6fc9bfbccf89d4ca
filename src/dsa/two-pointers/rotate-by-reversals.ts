import { reverseInPlace } from './reverse.ts';
import { rightShiftOf } from './right-shift.ts';

/**
 * Rotates `items` right by `k` places, with three reversals.
 *
 * @time O(n)
 * @space O(1)
 */
export function rotateByReversals<T>(items: T[], k: number): void {
  const shift = rightShiftOf(k, items.length);
  reverseInPlace(items);
  reverseInPlace(items, 0, shift - 1);
  reverseInPlace(items, shift, items.length - 1);
}

/**
 * Rotates `items` left by `k` places.
 *
 * @time O(n)
 * @space O(1)
 */
export function rotateArrayLeft<T>(items: T[], k: number): void {
  rotateByReversals(items, -k);
}

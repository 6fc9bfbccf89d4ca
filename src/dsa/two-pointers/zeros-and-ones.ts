import { swap } from '../arrays/swap.ts';

/**
 * Sorts an array of 0s and 1s in place.
 *
 * @time O(n)
 * @space O(1)
 */
export function sortZerosAndOnes(items: number[]): void {
  if (!items.every((item) => item === 0 || item === 1)) {
    throw new RangeError('Every item must be 0 or 1.');
  }
  let left = 0;
  let right = items.length - 1;
  while (left < right) {
    if (items[left] === 0) {
      left++;
    } else if (items[right] === 1) {
      right--;
    } else {
      swap(items, left, right);
    }
  }
}

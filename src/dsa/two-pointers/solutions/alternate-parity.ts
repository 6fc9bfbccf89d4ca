import { swap } from '../../arrays/swap.ts';

/**
 * Moves even numbers to even indexes and odd numbers to odd indexes. There
 * must be as many of one kind as of the other.
 *
 * @time O(n)
 * @space O(1)
 */
export function alternateParity(items: number[]): void {
  let even = 0;
  let odd = 1;
  while (even < items.length && odd < items.length) {
    if (items[even] % 2 === 0) {
      even += 2;
    } else if (items[odd] % 2 !== 0) {
      odd += 2;
    } else {
      swap(items, even, odd);
    }
  }
}

import { swap } from '../../arrays/swap.ts';

/**
 * Moves the weights above `limit` to the front, in place, and returns how many
 * there are.
 *
 * @time O(n)
 * @space O(1)
 */
export function heavyFirst(weights: number[], limit: number): number {
  let boundary = 0;
  for (let index = 0; index < weights.length; index++) {
    if (weights[index] > limit) {
      swap(weights, boundary, index);
      boundary++;
    }
  }
  return boundary;
}

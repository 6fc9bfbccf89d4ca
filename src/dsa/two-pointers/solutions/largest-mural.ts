import { Stack } from '../../stacks-and-queues/stack.ts';

/**
 * The area of the largest rectangle that fits inside neighboring columns of
 * the given heights, none of which is negative.
 *
 * @time O(n)
 * @space O(n) worst: the heights only rise
 */
export function largestMural(heights: readonly number[]): number {
  const waiting = new Stack<number>();
  let best = 0;
  for (let index = 0; index <= heights.length; index++) {
    // An imagined column of height 0 past the end closes every rectangle.
    const current = index < heights.length ? heights[index] : 0;
    while (waiting.size > 0 && heights[waiting.peek()] > current) {
      const height = heights[waiting.pop()];
      const start = waiting.size > 0 ? waiting.peek() + 1 : 0;
      best = Math.max(best, height * (index - start));
    }
    waiting.push(index);
  }
  return best;
}

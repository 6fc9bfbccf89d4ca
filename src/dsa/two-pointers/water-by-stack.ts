import { Stack } from '../stacks-and-queues/stack.ts';

/**
 * The water held by columns of the given heights, added up in flat layers.
 *
 * @time O(n)
 * @space O(n) worst: the heights only fall
 */
export function trappedWaterByStack(heights: readonly number[]): number {
  const waiting = new Stack<number>();
  let total = 0;
  for (let index = 0; index < heights.length; index++) {
    while (waiting.size > 0 && heights[waiting.peek()] < heights[index]) {
      const floor = heights[waiting.pop()];
      if (waiting.size === 0) break;
      const wall = waiting.peek();
      const level = Math.min(heights[wall], heights[index]);
      total += (level - floor) * (index - wall - 1);
    }
    waiting.push(index);
  }
  return total;
}

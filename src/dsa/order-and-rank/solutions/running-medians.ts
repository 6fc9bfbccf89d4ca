import { PriorityQueue } from '../../trees/priority-queue.ts';

/**
 * The median of the items so far, after each item.
 *
 * @time O(n log n)
 * @space O(n)
 */
export function runningMedians(items: readonly number[]): number[] {
  const lower = new PriorityQueue<number>((a, b) => b - a);
  const upper = new PriorityQueue<number>((a, b) => a - b);
  const medians: number[] = [];
  for (const item of items) {
    lower.push(item);
    upper.push(lower.pop());
    if (upper.size > lower.size) lower.push(upper.pop());

    const isOdd = lower.size > upper.size;
    medians.push(isOdd ? lower.peek() : (lower.peek() + upper.peek()) / 2);
  }
  return medians;
}

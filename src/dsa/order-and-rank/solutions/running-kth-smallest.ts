import { PriorityQueue } from '../../trees/priority-queue.ts';

/**
 * The kth smallest item so far, after each item from the kth onward.
 *
 * @time O(n log k)
 * @space O(n)
 */
export function runningKthSmallest(
  items: readonly number[],
  k: number,
): number[] {
  if (!Number.isInteger(k) || k < 1) {
    throw new RangeError(`k must be whole and 1 or more, not ${k}.`);
  }
  const kept = new PriorityQueue<number>((a, b) => b - a);
  const answers: number[] = [];
  for (const item of items) {
    kept.push(item);
    if (kept.size > k) kept.pop();
    if (kept.size === k) answers.push(kept.peek());
  }
  return answers;
}

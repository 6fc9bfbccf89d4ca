import { PriorityQueue } from '../trees/priority-queue.ts';

/**
 * The `k` largest items, largest first, or all of them if there are fewer.
 * It reads the stream once.
 *
 * @time O(n log k) worst: every item is larger than the one before
 * @space O(k)
 */
export function largestOfStream(stream: Iterable<number>, k: number): number[] {
  if (!Number.isInteger(k) || k < 1) {
    throw new RangeError(`k must be whole and 1 or more, not ${k}.`);
  }
  const kept = new PriorityQueue<number>((a, b) => a - b);
  for (const item of stream) {
    if (kept.size < k) {
      kept.push(item);
    } else if (item > kept.peek()) {
      kept.pop();
      kept.push(item);
    }
  }
  const rising: number[] = [];
  while (kept.size > 0) rising.push(kept.pop());
  return rising.reverse();
}

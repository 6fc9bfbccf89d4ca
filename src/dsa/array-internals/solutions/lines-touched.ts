import { requireWhole } from '../require-whole.ts';

/**
 * How many different cache lines hold the `count` addresses that begin at
 * `start` and lie `stride` apart.
 *
 * @time O(1)
 * @space O(1)
 */
export function linesTouched(
  start: number,
  count: number,
  stride: number,
  lineSize: number,
): number {
  requireWhole('The start', start);
  requireWhole('The count', count);
  requireWhole('The stride', stride, 1);
  requireWhole('The line size', lineSize, 1);
  if (count === 0 || stride >= lineSize) return count;
  const last = start + (count - 1) * stride;
  return Math.floor(last / lineSize) - Math.floor(start / lineSize) + 1;
}

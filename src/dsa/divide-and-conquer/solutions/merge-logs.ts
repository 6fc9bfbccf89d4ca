import { mergeSorted } from '../merge-sorted.ts';

/**
 * One ordered array of the n items in k ordered arrays, none of them empty.
 *
 * @time O(n log k)
 * @space O(n)
 */
export function mergeLogs(logs: readonly number[][]): number[] {
  if (logs.length === 0) return [];
  if (logs.length === 1) return [...logs[0]];
  const middle = Math.floor(logs.length / 2);
  const left = mergeLogs(logs.slice(0, middle));
  const right = mergeLogs(logs.slice(middle));
  return mergeSorted(left, right);
}

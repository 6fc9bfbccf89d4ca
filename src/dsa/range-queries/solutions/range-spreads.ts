import { SegmentTree } from '../segment-tree.ts';

/**
 * For each of q ranges, its largest value less its smallest. A range includes
 * both of its ends and must not be empty.
 *
 * @time O(n + q log n)
 * @space O(n + q)
 */
export function rangeSpreads(
  values: readonly number[],
  ranges: readonly [from: number, to: number][],
): number[] {
  const lowest = new SegmentTree(values, Math.min, Infinity);
  const highest = new SegmentTree(values, Math.max, -Infinity);
  const spreads: number[] = [];
  for (const [from, to] of ranges) {
    if (to < from) throw new RangeError(`The range ${from} to ${to} is empty.`);
    spreads.push(highest.query(from, to) - lowest.query(from, to));
  }
  return spreads;
}

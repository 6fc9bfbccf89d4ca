import { SegmentTree } from 'stepwise-dsa';

export function rangeSpreads(
  values: readonly number[],
  ranges: readonly [from: number, to: number][],
): number[] {
  // new SegmentTree(values, combine, identity)
  return [];
}

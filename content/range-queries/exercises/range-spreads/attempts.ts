import { SegmentTree } from 'stepwise-dsa';

type Pair = [number, number];

export function right(
  values: number[],
  ranges: Pair[],
  floor = -Infinity,
): number[] {
  const tree = new SegmentTree<Pair>(
    values.map((value) => [value, value]),
    (a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])],
    [Infinity, floor],
  );
  return ranges
    .map(([from, to]) => tree.query(from, to))
    .map(([low, high]) => high - low);
}

export const offByOne = (values: number[], ranges: Pair[]): number[] =>
  right(
    values,
    ranges.map(([from, to]) => [from, Math.max(from, to - 1)]),
  );

export const zeroIdentity = (values: number[], ranges: Pair[]): number[] =>
  right(values, ranges, 0);

export const constant = (): number[] => [12, 25, 0];

export const tooSlow = (values: number[], ranges: Pair[]): number[] =>
  ranges
    .map(([from, to]) => values.slice(from, to + 1))
    .map((part) => Math.max(...part) - Math.min(...part));

export function tooSlowOnSortedValues(
  values: number[],
  ranges: Pair[],
): number[] {
  const rising = [...values.keys()].sort((a, b) => values[a] - values[b]);
  return ranges.map(([from, to]) => {
    const isInside = (at: number): boolean => from <= at && at <= to;
    return (
      values[rising.findLast(isInside) ?? from] -
      values[rising.find(isInside) ?? from]
    );
  });
}

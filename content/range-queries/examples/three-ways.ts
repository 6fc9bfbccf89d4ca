import { FenwickTree, ScannedTotals, SegmentTree } from 'stepwise-dsa';

export function scanning(values: number[]): void {
  const totals = new ScannedTotals(values);
  values.forEach(() => totals.rangeSum(1, values.length - 2));
}

export function segmentTree(values: number[]): void {
  const tree = new SegmentTree(values, (a, b) => a + b, 0);
  values.forEach(() => tree.query(1, values.length - 2));
}

export function fenwickTree(values: number[]): void {
  const tree = new FenwickTree(values);
  values.forEach(() => tree.rangeSum(1, values.length - 2));
}

export function input(n: number): [number[]] {
  return [new Array<number>(n).fill(80)];
}

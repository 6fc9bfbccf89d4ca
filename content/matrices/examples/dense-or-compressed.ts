import {
  compressedTimesVector,
  compressRows,
  denseTimesVector,
  type CompressedRows,
  type MatrixEntry,
} from 'stepwise-dsa';

type Orders = { full: number[][]; compressed: CompressedRows };

export function withZeros(orders: Orders, prices: number[]): number[] {
  return denseTimesVector(orders.full, prices);
}

export function withoutZeros(orders: Orders, prices: number[]): number[] {
  return compressedTimesVector(orders.compressed, prices);
}

export function input(n: number): [Orders, number[]] {
  // Every order is for one packet each of seeds 0 and 1.
  const order = new Array<number>(n).fill(0).fill(1, 0, 2);
  const entries: MatrixEntry[] = [];
  for (let row = 0; row < n; row++) {
    entries.push({ row, column: 0, value: 1 }, { row, column: 1, value: 1 });
  }
  const full = new Array<number[]>(n).fill(order);
  const compressed = compressRows(entries, n, n);
  return [{ full, compressed }, new Array<number>(n).fill(3)];
}

import { FenwickTree, PrefixTotals, ScannedTotals } from 'stepwise-dsa';

type Totals = FenwickTree | PrefixTotals | ScannedTotals;

function work(totals: Totals, rows: number): void {
  for (let row = 0; row < rows; row++) {
    totals.add(row, 1);
    totals.rangeSum(row, rows - 1);
  }
}

export function plainArray(crates: number[]): void {
  work(new ScannedTotals(crates), crates.length);
}

export function allPrefixes(crates: number[]): void {
  work(new PrefixTotals(crates), crates.length);
}

export function fenwickTree(crates: number[]): void {
  work(new FenwickTree(crates), crates.length);
}

export function input(n: number): [number[]] {
  return [new Array<number>(n).fill(3)];
}

import { FenwickTree } from 'stepwise-dsa';

export class RangeAdder {
  constructor(size: number) {
    // What should the tree's values stand for?
  }

  addToRange(from: number, to: number, amount: number): void {
    // Do not visit every row of the range.
  }

  get(index: number): number {
    return 0;
  }
}

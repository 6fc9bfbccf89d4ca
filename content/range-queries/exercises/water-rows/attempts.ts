import { FenwickTree } from 'stepwise-dsa';

export class right {
  /** At each index, what was added to all of the rows before it. */
  tree: FenwickTree;
  constructor(size: number) {
    this.tree = new FenwickTree(new Array(size + 1).fill(0));
  }
  addToRange(from: number, to: number, amount: number): void {
    this.tree.add(to + 1, amount);
    this.tree.add(from, -amount);
  }
  get(index: number): number {
    return this.tree.rangeSum(index + 1, this.tree.size - 1);
  }
}

export class offByOne extends right {
  override addToRange(from: number, to: number, amount: number): void {
    super.addToRange(from, to - 1, amount);
  }
}

export class constant extends right {
  override get(): number {
    return 7;
  }
}

export class tooSlow {
  rows: number[];
  constructor(size: number) {
    this.rows = new Array(size).fill(0);
  }
  addToRange(from: number, to: number, amount: number): void {
    for (let row = from; row <= to; row++) this.rows[row] += amount;
  }
  get(index: number): number {
    return this.rows[index];
  }
}

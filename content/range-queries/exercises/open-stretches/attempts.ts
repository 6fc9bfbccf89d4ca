import { SegmentTree } from 'stepwise-dsa';

/** The first and last filled places, and the widest gap between filled ones. */
type Filled = [first: number, last: number, gap: number] | null;

const join = (a: Filled, b: Filled): Filled =>
  a && b ? [a[0], b[1], Math.max(a[2], b[2], b[0] - a[1] - 1)] : (a ?? b);
const leaf = (isOpen: boolean, at: number): Filled =>
  isOpen ? null : [at, at, 0];

export class right {
  tree: SegmentTree<Filled>;
  constructor(open: boolean[]) {
    this.tree = new SegmentTree(open.map(leaf), join, null);
  }
  set(index: number, isOpen: boolean): void {
    this.tree.set(index, leaf(isOpen, index));
  }
  longest(from: number, to: number): number {
    const filled = this.tree.query(from, to);
    return filled
      ? Math.max(filled[0] - from, filled[2], to - filled[1])
      : to - from + 1;
  }
}

export class offByOne extends right {
  override longest(from: number, to: number): number {
    return super.longest(from, to - 1);
  }
}

export class constant extends right {
  override longest(): number {
    return 2;
  }
}

export class tooSlow {
  open: boolean[];
  constructor(open: boolean[]) {
    this.open = [...open];
  }
  set(index: number, isOpen: boolean): void {
    this.open[index] = isOpen;
  }
  longest(from: number, to: number): number {
    let [best, run] = [0, 0];
    for (let at = from; at <= to; at++) {
      run = this.open[at] ? run + 1 : 0;
      best = Math.max(best, run);
    }
    return best;
  }
}

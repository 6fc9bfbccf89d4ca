import { SegmentTree } from 'stepwise-dsa';

export class OpenStretches {
  constructor(open: readonly boolean[]) {
    // What must a block know about itself to be joined to its neighbor?
  }

  set(index: number, isOpen: boolean): void {
    // Replace one leaf.
  }

  longest(from: number, to: number): number {
    return 0;
  }
}

import { SegmentTree } from '../segment-tree.ts';

/** Finds the longest run of `true` in any range of values that can change. */
export class OpenStretches {
  readonly #tree: SegmentTree<Stretch>;

  constructor(open: readonly boolean[]) {
    const nothing = { length: 0, atStart: 0, atEnd: 0, longest: 0 };
    this.#tree = new SegmentTree(open.map(stretchOf), joinStretches, nothing);
  }

  /**
   * Opens or closes one place.
   *
   * @time O(log n)
   * @space O(log n)
   */
  set(index: number, isOpen: boolean): void {
    this.#tree.set(index, stretchOf(isOpen));
  }

  /**
   * The most open places in a row among `from` to `to`, both included.
   *
   * @time O(log n)
   * @space O(log n)
   */
  longest(from: number, to: number): number {
    return this.#tree.query(from, to).longest;
  }
}

/** A range's length, its open run at each end, and its longest open run. */
interface Stretch {
  length: number;
  atStart: number;
  atEnd: number;
  longest: number;
}

function stretchOf(isOpen: boolean): Stretch {
  const run = isOpen ? 1 : 0;
  return { length: 1, atStart: run, atEnd: run, longest: run };
}

function joinStretches(left: Stretch, right: Stretch): Stretch {
  const isLeftOpen = left.longest === left.length;
  const isRightOpen = right.longest === right.length;
  return {
    length: left.length + right.length,
    atStart: isLeftOpen ? left.length + right.atStart : left.atStart,
    atEnd: isRightOpen ? left.atEnd + right.length : right.atEnd,
    longest: Math.max(left.longest, right.longest, left.atEnd + right.atStart),
  };
}

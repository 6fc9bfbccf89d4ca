import { SegmentTree } from 'stepwise-dsa';

/** A node of the picture: its index in the tree, and the rows it covers. */
interface Block {
  at: number;
  first: number;
  last: number;
  left: Block | null;
  right: Block | null;
}

export default function setup() {
  const crates = [5, 3, 7, 1, 4, 6, 2, 9];
  const tree = new SegmentTree(crates, (left, right) => left + right, 0);

  const rightChildren: Block[] = [];
  function grow(at: number, first: number, last: number): Block {
    if (first === last) return { at, first, last, left: null, right: null };
    const split = Math.floor((first + last) / 2);
    const left = grow(2 * at, first, split);
    const right = grow(2 * at + 1, split + 1, last);
    rightChildren.push(right);
    return { at, first, last, left, right };
  }

  return { tree, root: grow(1, 1, crates.length), rightChildren };
}

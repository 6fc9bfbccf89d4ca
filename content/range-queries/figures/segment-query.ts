import { SegmentTree } from 'stepwise-dsa';

interface Input {
  bridges: number[];
  /** The trip, for a figure that asks about one. */
  from?: number;
  to?: number;
}

/** A node of the picture: its index in the tree, and the bridges it covers. */
interface Block {
  at: number;
  first: number;
  last: number;
  left: Block | null;
  right: Block | null;
}

export default function setup({
  bridges,
  from = 0,
  to = bridges.length - 1,
}: Input) {
  const tree = new SegmentTree(bridges, Math.min, Infinity);

  const shape: Block[] = [];
  function grow(at: number, first: number, last: number): Block {
    const split = Math.floor((first + last) / 2);
    const left = first < last ? grow(2 * at, first, split) : null;
    const right = first < last ? grow(2 * at + 1, split + 1, last) : null;
    shape[at] = { at, first, last, left, right };
    return shape[at];
  }

  const isInside = (block: Block) => from <= block.first && block.last <= to;
  const isOutside = (block: Block) => block.last < from || to < block.first;

  /** The blocks in the order that the query asks them. */
  function asked(block: Block | null): Block[] {
    if (block === null) return [];
    if (isInside(block) || isOutside(block)) return [block];
    return [block, ...asked(block.left), ...asked(block.right)];
  }

  return { tree, shape, order: asked(grow(1, 0, 7)), isInside, isOutside };
}

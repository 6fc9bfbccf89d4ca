import { SegmentTree } from 'stepwise-dsa';
import { blocksOver, type Block } from './blocks.ts';

interface Input {
  bridges: number[];
  /** The trip, for a figure that asks about one. */
  from?: number;
  to?: number;
}

export default function setup({
  bridges,
  from = 0,
  to = bridges.length - 1,
}: Input) {
  const tree = new SegmentTree(bridges, Math.min, Infinity);
  const shape = blocksOver(0, 7);

  const isInside = (block: Block) => from <= block.first && block.last <= to;
  const isOutside = (block: Block) => block.last < from || to < block.first;

  /** The blocks in the order that the query asks them. */
  function asked(block: Block | null): Block[] {
    if (block === null) return [];
    if (isInside(block) || isOutside(block)) return [block];
    return [block, ...asked(block.left), ...asked(block.right)];
  }

  return { tree, shape, order: asked(shape[1]), isInside, isOutside };
}

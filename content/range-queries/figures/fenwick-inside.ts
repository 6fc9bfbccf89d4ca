import { SegmentTree } from 'stepwise-dsa';
import { blocksOver } from './blocks.ts';

export default function setup() {
  const crates = [5, 3, 7, 1, 4, 6, 2, 9];
  const tree = new SegmentTree(crates, (left, right) => left + right, 0);
  const blocks = blocksOver(1, crates.length);
  const rightChildren = blocks.flatMap((block) => block.right ?? []);
  return { tree, root: blocks[1], rightChildren };
}

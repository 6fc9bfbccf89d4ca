/** A node of the picture: its index in the tree, and the range it covers. */
export interface Block {
  at: number;
  first: number;
  last: number;
  left: Block | null;
  right: Block | null;
}

/** The blocks of a segment tree, each at its index, with the root at 1. */
export function blocksOver(from: number, to: number): Block[] {
  const blocks: Block[] = [];
  function grow(at: number, first: number, last: number): Block {
    const split = Math.floor((first + last) / 2);
    const left = first < last ? grow(2 * at, first, split) : null;
    const right = first < last ? grow(2 * at + 1, split + 1, last) : null;
    blocks[at] = { at, first, last, left, right };
    return blocks[at];
  }
  grow(1, from, to);
  return blocks;
}

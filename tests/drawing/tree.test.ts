import { expect, test } from 'vitest';
import { NARROW, WIDE } from '../../src/drawing/shapes.ts';
import { drawForest } from '../../src/drawing/tree.ts';
import { Random, range } from '../../src/engine/random.ts';

test.each([NARROW, WIDE])('no two nodes of a random tree touch, in %i pixels', (width) => {
  const random = new Random(width);
  let id = 0;
  const branch = (depth) => ({
    key: `node ${id++}`,
    text: random.text(random.integer(1, 6)),
    children: range(depth && random.integer(0, 3)).map(() => branch(depth - 1)),
  });
  for (const _ of range(100)) {
    const boxes = drawForest([branch(3)], width).filter(({ kind }) => kind === 'box');
    const touching = boxes.filter((a) =>
      boxes.some((b) => a !== b && a.y === b.y && Math.abs(a.x - b.x) <= (a.width + b.width) / 2),
    );
    expect(touching).toEqual([]);
  }
});
